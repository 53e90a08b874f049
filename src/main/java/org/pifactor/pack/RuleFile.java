package org.pifactor.pack;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pifactor.drools.DrlCompiler;
import org.pifactor.drools.DrlOutline;
import org.pifactor.drools.DrlReader;
import org.pifactor.drools.DroolsVersion;

/** A DRL file of a pack: its stages and its rules. */
public final class RuleFile {
    private final PackFile file;
    private final String pack;
    private final DrlOutline outline;
    private final Set<Stage> stages = EnumSet.noneOf(Stage.class);
    private final List<RuleText> rules;

    private RuleFile(String pack, PackFile file, DrlOutline outline) {
        this.file = file;
        this.pack = pack;
        this.outline = outline;
        for (String stage : outline.stages().split(",", -1)) {
            stages.add(Keywords.parse(Stage.class, "stage", stage, file.path() + ", line " + outline.stagesLine()));
        }
        Set<Stage> ofRules = Collections.unmodifiableSet(stages);
        rules = outline.rules().stream()
                .map(entry -> new RuleText(pack, file, ofRules, entry))
                .toList();
    }

    public static RuleFile of(String pack, PackFile file) {
        DrlOutline outline = file.parsed()
                .map(DrlOutline::read)
                .orElseGet(() -> DroolsVersion.guarded(() -> DrlReader.read(file.path(), file.text())));
        return new RuleFile(pack, file, outline);
    }

    public PackFile file() {
        return file;
    }

    public String pack() {
        return pack;
    }

    public Set<Stage> stages() {
        return stages;
    }

    public List<RuleText> rules() {
        return rules;
    }

    public DrlOutline outline() {
        return outline;
    }

    /** Whether the jar holds the compiled form. */
    public boolean isBuilt() {
        return file.parsed().isPresent();
    }

    public byte[] asBuilt() {
        return Bundle.compiled(file);
    }

    /** The name under which the compiled form is kept. */
    public String key(String productVersion) {
        return DroolsVersion.guarded(() -> DrlCompiler.key(file.text(), outline, productVersion));
    }

    /** Throws an {@code InputException} with the line and text of each error. */
    public byte[] compile() {
        return DroolsVersion.guarded(() -> DrlCompiler.compile(file.path(), file.text(), outline));
    }
}
