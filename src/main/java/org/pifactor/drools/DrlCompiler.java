package org.pifactor.drools;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.mvel.expr.MVELDebugHandler;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.io.ResourceFactory;
import org.pifactor.design.InputException;
import org.pifactor.facts.Board;
import org.pifactor.facts.Equipment;
import org.pifactor.facts.Part;
import org.pifactor.facts.Row;
import org.pifactor.facts.Table;
import org.pifactor.text.Hashes;

/** Compiles one DRL file to bytes, and loads such bytes. A file is the unit, so an edit recompiles only itself. */
public final class DrlCompiler {
    private static final List<Class<?>> FACTS =
            List.of(Part.class, Equipment.class, Board.class, Table.class, Row.class);

    /** Each file gets a package, and each stage a rule base, of its own; so Drools must not see these lines. */
    private static final Pattern OURS =
            Pattern.compile("\\A\\s*+package\\s+[\\w.]+(\\s*;)?|\\bagenda-group\\s*\"[^\"]*\"(\\s*;)?");

    static {
        // Drools' interpreter sets a system property when it first looks for it; an embedder's must stay as they were.
        boolean absent = System.getProperty(MVELDebugHandler.DEBUG_LAUNCH_KEY) == null;
        if (!MVELDebugHandler.isDebugMode() && absent) {
            System.clearProperty(MVELDebugHandler.DEBUG_LAUNCH_KEY);
        }
    }

    private DrlCompiler() {}

    /** The name under which a file's compiled form is kept. */
    public static String key(String text, DrlOutline outline, String productVersion) {
        // Compiled rules link against these methods, so a change to them must not find old bytes.
        String api = FACTS.stream()
                .flatMap(fact -> Arrays.stream(fact.getMethods()))
                .map(Object::toString)
                .sorted()
                .collect(Collectors.joining());
        return Hashes.hex(productVersion + api + forDrools(text, outline));
    }

    /** Throws an {@link InputException} with the file, line and text of each error. */
    public static byte[] compile(String path, String text, DrlOutline outline) {
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(DroolsSetup.builder());
        String drl = forDrools(text, outline);
        String header = "package org.pifactor.rules.r" + Hashes.hex(drl).substring(0, 16) + "; "
                + FACTS.stream().map(fact -> "import " + fact.getName() + "; ").collect(Collectors.joining());
        builder.add(ResourceFactory.newReaderResource(new StringReader(header + drl), "UTF-8"), ResourceType.DRL);
        if (builder.hasErrors()) {
            List<String> errors = new ArrayList<>();
            for (KnowledgeBuilderError error : builder.getErrors()) {
                CompileErrors.describe(path, text, outline, error.getLines(), error.getMessage())
                        .ifPresent(errors::add);
            }
            throw new InputException(errors.stream().distinct().collect(Collectors.joining("\n")));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(bytes)) {
            out.writeObject(builder.getKnowledgePackages().stream()
                    .filter(compiled -> !compiled.getRules().isEmpty())
                    .collect(Collectors.toCollection(ArrayList::new)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Without our own lines, and without the tests that are made before a part goes to Drools. Lines stay in place. */
    private static String forDrools(String text, DrlOutline outline) {
        char[] drl = text.toCharArray();
        String skeleton = DrlText.skeleton(text);
        OURS.matcher(skeleton).results().forEach(line -> DrlText.blank(drl, line.start(), line.end()));
        for (DrlOutline.Entry rule : outline.rules()) {
            if (rule.isDirect()) {
                int open = skeleton.indexOf('(', rule.patternStart());
                DrlText.blank(drl, open + 1, DrlText.closing(skeleton, open));
            }
        }
        return new String(drl);
    }

    static List<KiePackage> load(byte[] bytes) {
        try (DroolsObjectInputStream in =
                new DroolsObjectInputStream(new ByteArrayInputStream(bytes), DroolsSetup.LOADER)) {
            return ((List<?>) in.readObject())
                    .stream().map(KiePackage.class::cast).toList();
        } catch (IOException | ClassNotFoundException e) {
            // The bytes are checksummed, so it is the classes that are not those which wrote them.
            throw new LinkageError(e.toString(), e);
        }
    }
}
