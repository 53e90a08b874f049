package org.pifactor.pack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifactor.design.InputException;
import org.pifactor.result.PackInfo;
import org.pifactor.result.Rule;
import org.pifactor.text.Hashes;
import org.pifactor.text.Node;

/** The files of one pack, as they are, before any overlaying. */
public final class Pack {
    private static final int FORMAT = 1;
    private static final Pattern MISNAMED =
            Pattern.compile(".*\\.(?!(?:drl|json|ya?ml)$)(?i:(?:drl|json|ya?ml)(?:\\.txt)?)");

    private final boolean builtIn;
    private final List<PackFile> files;
    private final Supplier<List<PackFile>> cases;
    private final List<String> misnamed;
    private final Node manifest;
    private final Lazy<List<RuleFile>> ruleFiles = new Lazy<>(this::readRuleFiles);

    Pack(String where, boolean builtIn, List<PackFile> files, Supplier<List<PackFile>> cases, List<String> misnamed) {
        this.misnamed = misnamed;
        this.builtIn = builtIn;
        this.files = files.stream().sorted(Comparator.comparing(PackFile::name)).toList();
        this.cases = cases;
        manifest = files.stream()
                .filter(file -> PackFile.isManifest(file.name()))
                .findFirst()
                .map(PackFile::json)
                .orElseThrow(() -> new InputException(
                        where + ": not a pack, as it has no pack.json; `pifactor rules new DIR` writes one"))
                .only("format", "name", "title", "extends", "edition", "includes", "withdraw");
        if (!builtIn && manifest.find("includes").isPresent()) {
            throw manifest.get("includes")
                    .error("only a built-in pack has \"includes\"; move those folders into this pack's own");
        }
        if (manifest.number("format", FORMAT) != FORMAT) {
            throw manifest.get("format").error("this pifactor reads packs of format " + FORMAT + "; use a newer one");
        }
        if (name().isBlank()) {
            throw manifest.error("the pack needs a name");
        }
    }

    /** A user's pack. It is code: only the command line or the API may name one. */
    public static Pack read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": no such folder; a pack is a folder that holds pack.json");
        }
        List<PackFile> files =
                Files.exists(folder.resolve("pack.json")) ? read(folder, PackFile::isContent) : List.of();
        List<String> misnamed = files.isEmpty()
                ? List.of()
                : paths(folder, Pack::isMisnamed).stream().map(Pack::misnaming).toList();
        return new Pack(folder.toString(), false, files, () -> read(folder, PackFile::isCases), misnamed);
    }

    static boolean isMisnamed(String name) {
        return MISNAMED.matcher(name).matches();
    }

    static String misnaming(Path file) {
        return file + ": this file is not read; end its name in .drl, .json or .yaml, in lower case";
    }

    private static List<PackFile> read(Path folder, Predicate<String> wanted) {
        return paths(folder, wanted).stream()
                .map(path -> new PackFile(slashed(path.normalize()), slashed(folder.relativize(path)), text(path)))
                .toList();
    }

    /** Those whose path within the folder is wanted, and is not hidden. */
    static List<Path> paths(Path folder, Predicate<String> wanted) {
        Predicate<String> shown = wanted.and(name -> !name.startsWith(".") && !name.contains("/."));
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> Files.isRegularFile(path) && shown.test(slashed(folder.relativize(path))))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(folder, e);
        }
    }

    static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }

    static String text(Path path) {
        try {
            return Files.readString(path);
        } catch (CharacterCodingException e) {
            throw new InputException(path + ": not UTF-8 text; save it as UTF-8", e);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static InputException unreadable(Path path, Exception cause) {
        return new InputException(path + ": cannot be read (" + cause.getMessage() + "); check its permissions", cause);
    }

    public String name() {
        return manifest.get("name").text();
    }

    public boolean builtIn() {
        return builtIn;
    }

    public boolean isEdition() {
        return manifest.flag("edition");
    }

    /** The name of the pack that this one extends; empty if it lies over any edition, or over none. */
    public String base() {
        return manifest.text("extends", "");
    }

    public String manifestPath() {
        return manifest.file();
    }

    /** Files in its folder that look meant for it but are not read, such as an editor's rules.drl.txt. */
    public List<String> misnamedFiles() {
        return misnamed;
    }

    Node manifest() {
        return manifest;
    }

    /** The manifest, rules and data, in order of name. */
    public List<PackFile> files() {
        return files;
    }

    public List<RuleFile> ruleFiles() {
        return ruleFiles.get();
    }

    private List<RuleFile> readRuleFiles() {
        return files.stream()
                .filter(file -> PackFile.isRules(file.name()))
                .map(file -> RuleFile.of(name(), file))
                .toList();
    }

    public List<Node> amendments() {
        return files.stream()
                .filter(file -> PackFile.isData(file.name()))
                .flatMap(file -> Overlay.data(file).items("amendments").stream())
                .toList();
    }

    /** The pack's own rules. */
    public List<Rule> rules() {
        return ruleFiles().stream()
                .flatMap(file -> file.rules().stream())
                .map(RuleText::rule)
                .toList();
    }

    public List<PackFile> caseFiles() {
        return cases.get();
    }

    public PackInfo info() {
        String fingerprint = builtIn ? BuiltInPacks.fingerprint(name()) : fingerprint(files);
        return new PackInfo(name(), manifest.text("title", name()), builtIn, fingerprint);
    }

    /** Covers the manifest, rules and data, but not the cases, which change no result. */
    public static String fingerprint(List<PackFile> files) {
        StringBuilder content = new StringBuilder();
        files.stream()
                .filter(file -> PackFile.isContent(file.name()))
                .sorted(Comparator.comparing(PackFile::name))
                .forEach(file -> content.append(file.name())
                        .append('\0')
                        .append(file.text())
                        .append('\0'));
        return "sha256:" + Hashes.hex(content.toString());
    }
}
