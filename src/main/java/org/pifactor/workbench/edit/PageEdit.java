package org.pifactor.workbench.edit;

import org.pifactor.bom.words.CellText;
import org.pifactor.design.InputException;
import org.pifactor.workbench.model.Worked;

/** One thing that the user did, which is saved and undone as a whole. */
public interface PageEdit {
    /** The most characters of one value. */
    int LONGEST = 2000;

    /** What the undo button calls it. */
    String label();

    void writeTo(Draft draft);

    /**
     * Looks at the project as it would be, and refuses the edit if that lacks what was entered.
     *
     * @return what the user should know all the same; empty if there is nothing
     */
    default String verify(Worked after) {
        return "";
    }

    /** Typed text as every reader would see it. */
    static String tidy(String typed) {
        if (typed.length() > LONGEST) {
            throw new InputException("a value has more than " + LONGEST + " characters; shorten it");
        }
        return CellText.tidy(typed);
    }
}
