package org.pifactor.bom.starter;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pifactor.bom.files.ProjectFolder;
import org.pifactor.design.InputException;
import org.pifactor.pack.BuiltInPacks;
import org.pifactor.text.TextOut;

/** A project for some parts lists, with the keys that are still to fill in as comments. */
public final class NewProject {
    private static final String TEMPLATE = """
            # Paths start at this file's folder. A command's option replaces the value here.
            name: %s
            document:             # the title block of the report
              number:
              revision:
              author:
              date:
            edition: %s
            %s
            %s
            %s
            # library: parts.csv     # your own parts and makers' rates, by part number
            # mission: mission.yaml  # or `hours: 5y`
            # min_mtbf: 100000
            # derating: eee-inst-002
            # waivers: waivers.yaml
            # subtotals: [Sheet]     # any column of the lists

            # The report is a draft until each default is replaced by a value, or accepted here with its reason.
            accepted:
            #  resistor.quality: bought with no screening

            parts:
            """;

    private NewProject() {}

    /**
     * The text of a project for these lists.
     *
     * @param file where the project will lie
     * @param environment empty to leave it open, as is {@code ambient}
     */
    public static String text(
            Path file,
            List<Path> lists,
            String name,
            String edition,
            List<String> packs,
            String environment,
            String ambient) {
        ProjectFolder folder = new ProjectFolder(file, List.of());
        Path place = ProjectFolder.real(file).getParent();
        String title = !name.isEmpty()
                ? name
                : lists.size() == 1 || place == null || place.getFileName() == null
                        ? stem(lists.get(0))
                        : String.valueOf(place.getFileName());
        StringBuilder text = new StringBuilder(TEMPLATE.formatted(
                yaml(title),
                edition,
                packs.isEmpty()
                        ? "# packs: [modern-parts]"
                        : packs.stream()
                                .map(pack -> pack(pack, file))
                                .collect(Collectors.joining(", ", "packs: [", "]")),
                environment.isEmpty()
                        ? "environment:             # needed: GB, GF, GM and so on"
                        : "environment: " + yaml(environment),
                ambient.isEmpty() ? "ambient_temp:            # in degrees C" : "ambient_temp: " + yaml(ambient)));
        Set<String> refs = new HashSet<>();
        Set<Path> seen = new HashSet<>();
        for (Path list : lists) {
            requireInside(folder, file, list);
            if (!seen.add(ProjectFolder.real(list))) {
                throw new InputException(list + " is named twice; name it once, and give its board a `quantity`");
            }
            text.append("  - ref: " + yaml(ref(list, refs)) + "\n    type: assembly\n    bom: "
                    + yaml(folder.name(list)) + "\n    # stresses: "
                    + yaml(TextOut.printable(folder.name(list).replaceFirst("\\.\\w+$", "")) + "-stresses.csv") + "\n");
        }
        return text.toString();
    }

    /** The keys that give the last board of a {@link #text} its connections and its nets' voltages. */
    public static String circuit(Path file, Optional<Path> netlist, Map<String, Double> nets) {
        ProjectFolder folder = new ProjectFolder(file, List.of());
        StringBuilder text = new StringBuilder();
        netlist.ifPresent(path -> {
            requireInside(folder, file, path);
            text.append("    netlist: " + yaml(folder.name(path)) + "\n");
        });
        text.append(nets.isEmpty() ? "" : "    nets:\n");
        nets.forEach((net, volts) -> text.append("      " + yaml(net) + ": "
                + BigDecimal.valueOf(volts).stripTrailingZeros().toPlainString() + "\n"));
        return text.toString();
    }

    private static void requireInside(ProjectFolder folder, Path project, Path file) {
        if (!folder.holds(file)) {
            throw new InputException(file + ": a project reads only files under its own folder; write " + project
                    + " in a folder that holds all the lists");
        }
    }

    private static String pack(String pack, Path file) {
        return yaml(BuiltInPacks.named(pack)
                .orElseGet(() -> "./"
                        + Objects.requireNonNull(ProjectFolder.real(file).getParent())
                                .relativize(ProjectFolder.real(Path.of(pack)))
                                .toString()
                                .replace('\\', '/')));
    }

    private static String stem(Path list) {
        return String.valueOf(list.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    }

    /** From the list's name, or from its folder's if that name is only "bom". */
    private static String ref(Path list, Set<String> taken) {
        Path parent = list.toAbsolutePath().normalize().getParent();
        String name = stem(list).replaceAll("(?i)(?<![a-z])bom(?![a-z])", "");
        if (name.chars().noneMatch(Character::isLetterOrDigit) && parent != null) {
            name = Objects.toString(parent.getFileName(), "");
        }
        String base =
                name.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "").toUpperCase(Locale.ROOT);
        base = base.isEmpty() ? "BOARD" : base;
        String ref = base;
        for (int n = 2; !taken.add(ref); n++) {
            ref = base + "_" + n;
        }
        return ref;
    }

    private static String yaml(String text) {
        return text.matches("(?!(?i:true|false|null)$)\\w(?:[\\w./ -]*\\w)?")
                ? text
                : "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
