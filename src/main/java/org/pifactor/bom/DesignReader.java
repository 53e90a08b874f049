package org.pifactor.bom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pifactor.Predictor;
import org.pifactor.bom.columns.Document;
import org.pifactor.bom.columns.Vocabulary;
import org.pifactor.bom.files.DesignAssembler;
import org.pifactor.bom.files.FilesRead;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.bom.files.ProjectKeys;
import org.pifactor.bom.files.ReadOptions;
import org.pifactor.bom.rows.Source;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.pack.Rulebook;
import org.pifactor.text.Names;
import org.pifactor.text.Node;

/** Reads designs with options. Get one from {@link DesignFiles#reader}; set it up on one thread. */
public final class DesignReader {
    private final Supplier<Rulebook> book;
    private final Supplier<Predictor> predictor;
    private final List<Map.Entry<String, String>> columns = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<Path> stresses = new ArrayList<>();
    private final Map<String, Double> nets = new LinkedHashMap<>();
    private Optional<Path> netlist = Optional.empty();
    private String sheet = "";
    private boolean includeBoard;

    DesignReader(Supplier<Rulebook> book, Supplier<Predictor> predictor) {
        this.book = book;
        this.predictor = predictor;
    }

    /** Reads the column with this heading, or this number from 1, as {@code ref}, {@code quantity} or an input. */
    public DesignReader column(String name, String heading) {
        columns.add(Map.entry(name.strip(), heading.strip()));
        return this;
    }

    /** Reads the sheet with this name, or this number from 1. */
    public DesignReader sheet(String sheet) {
        this.sheet = sheet.strip();
        return this;
    }

    /** Adds inputs by part number. Of several libraries that have a part, the last is used. */
    public DesignReader library(Path file) {
        libraries.add(file);
        return this;
    }

    /** Adds inputs by designator. They replace those on the line, and those of earlier files. */
    public DesignReader stresses(Path file) {
        stresses.add(file);
        return this;
    }

    /** Gives a parts list its connections, from a board file, a KiCad netlist or an IPC-D-356 file. */
    public DesignReader netlist(Path file) {
        netlist = Optional.of(file);
        return this;
    }

    /** Declares a net's voltage. */
    public DesignReader net(String name, double volts) {
        nets.put(name, volts);
        return this;
    }

    /** Asks for the board and its joints to be added to the parts. */
    public DesignReader includeBoard(boolean include) {
        includeBoard = include;
        return this;
    }

    /**
     * The design in a file. Doubts about a line are its warnings, and become findings of the prediction.
     *
     * @throws InputException if a file cannot be used at all, or says how it is to be predicted, as a {@link Project} may
     */
    public Item read(Path file) {
        FilesRead files = new FilesRead(new ProjectFolder(file, List.of()));
        Source source = files.open(file);
        Optional<Node> tree = Document.systemTree(source);
        ProjectKeys keys = new ProjectKeys(tree);
        for (String key : ProjectKeys.SETTINGS) {
            keys.find(key).ifPresent(value -> {
                throw value.error(Names.quote(key)
                        + " says how to predict, which a design alone cannot hold; read the file with Project.read");
            });
        }
        ReadOptions options = new ReadOptions(columns, sheet, libraries, stresses, List.of(), netlist, nets);
        Item design = DesignAssembler.read(source, tree, options, files, new Vocabulary(book), predictor);
        return includeBoard ? design.toBuilder().with("include_board", true).build() : design;
    }
}
