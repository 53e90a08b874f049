package org.pifactor.facts;

/**
 * One circuit board once its parts are rated: a fact of {@code equipment} rules. There is one for each assembly that has
 * a board file, and one for all the parts that are on no such board.
 */
public interface Board {
    /** The board file's name; empty if there is none. */
    String getFile();

    /** The whole design. */
    Equipment getDesign();

    /** What the file gives as {@code layers}, {@code plated_holes} or {@code vias}; 0 if it does not say. */
    int counted(String name);

    /** As {@link Equipment#total(String, String, String...)}, over the parts on one piece of this board. */
    double total(String input, String otherInput, String... keywords);

    /** Adds a part beside those on the board. The inputs are names and values in turn; with no file they count as defaults. */
    void add(String ref, String type, double quantity, Object... inputs);

    void warn(String message);

    void note(String message);
}
