package org.pifactor.bom.boards;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifactor.bom.boards.Placement.Pad;
import org.pifactor.bom.rows.Text;
import org.pifactor.bom.words.Designators;
import org.pifactor.design.InputException;
import org.pifactor.design.Netlist;
import org.pifactor.text.Names;

/** An IPC-D-356 file. Its fields touch, and names hold spaces, so it is read by column. */
final class Ipc356 {
    private static final int NET_LENGTH = 14;
    private static final int REF_LENGTH = 6;
    private static final int PIN_LENGTH = 4;

    private static final Pattern FIRST_LINE = Pattern.compile("\\s*+(?:[CP](?:\\s|$)|3[0126]7)");
    private static final Pattern SIGN =
            Pattern.compile("(?m)^(?:P {1,3}(?:JOB|UNITS|CODE|VER)\\b|3[0126]7.{35}A\\d\\dX)");
    private static final Pattern FEATURE = Pattern.compile("[03][0126]7");
    private static final Pattern OTHER_RECORD = Pattern.compile("[CP].*|\\d{3}.*|[\\s\\x1a]*", Pattern.DOTALL);
    private static final Pattern PLACE = Pattern.compile("X[-+ ]?[ \\d]{1,7}Y[-+ ]?[ \\d]{1,7}");

    /** Allegro writes its long names as comments. */
    private static final Pattern LONG_NAME = Pattern.compile("[PC] ++NNAME *+(\\S++) ++(\\S.*)");

    private static final Pattern KEEPS_NAMES = Pattern.compile("P +VER +IPC.D.356 ?[AB].*|C .*\\bAllegro\\b.*");
    private static final Pattern STATED_LAYERS = Pattern.compile("C +Number of etch Layers: *(\\d{1,2})");
    private static final Pattern STACKUP = Pattern.compile("C +-{5}.*");
    private static final Pattern IMAGE = Pattern.compile("P +IMAGE +(\\S+).*");

    private final BoardFile file;
    private final Map<String, String> longNames = new HashMap<>();
    private final Map<String, Placement> parts = new HashMap<>();
    private final Set<String> holes = new HashSet<>();
    private boolean keepsNames;
    private boolean inStackup;
    private boolean inOtherImage;
    private int statedLayers;
    private int deepestAccess;
    private int lastNet = Netlist.NO_NET;

    private Ipc356(String name) {
        file = new BoardFile(name, "IPC-D-356 file");
        file.hasCopper = true;
        file.hasValues = false;
        file.longestRef = REF_LENGTH;
    }

    static boolean isOne(String start) {
        return FIRST_LINE.matcher(start).lookingAt() && SIGN.matcher(start).find();
    }

    static BoardFile read(Text text) throws IOException {
        text.requireRowsWithinLimit();
        Ipc356 reader = new Ipc356(text.source().name());
        int number = 0;
        try (BufferedReader in = text.open()) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                if (line.startsWith("999")) {
                    return reader.finished();
                }
                reader.take(line.stripTrailing(), number);
            }
        }
        throw reader.broken(number, "it ends with no record 999, so it was cut short");
    }

    private void take(String line, int number) {
        if (FEATURE.matcher(line).lookingAt()) {
            if (!inOtherImage) {
                readFeature(line, number);
            }
        } else if (!OTHER_RECORD.matcher(line).matches()) {
            throw broken(number, Names.quote(line) + " is no record");
        } else if (line.startsWith("C") || line.startsWith("P")) {
            readHeader(line);
        }
    }

    private void readHeader(String line) {
        Matcher name = LONG_NAME.matcher(line);
        Matcher layers = STATED_LAYERS.matcher(line);
        Matcher image = IMAGE.matcher(line);
        if (name.matches()) {
            // Altium's records leave the word out, and those of others keep it.
            longNames.put(name.group(1), name.group(2));
            longNames.put("NNAME" + name.group(1), name.group(2));
        } else if (layers.matches()) {
            statedLayers = Integer.parseInt(layers.group(1));
        } else if (image.matches()) {
            // The further images of a panel repeat the board.
            inOtherImage = !image.group(1).equals("PRIMARY") && !parts.isEmpty();
        } else if (STACKUP.matcher(line).matches() || line.startsWith("P")) {
            inStackup = line.contains("Layer Stackup");
        } else if (inStackup && line.length() > 1) {
            statedLayers++;
        }
        keepsNames |= KEEPS_NAMES.matcher(line).matches();
    }

    /** Columns count from 1, as in the standard. */
    private static String columns(String line, int first, int last) {
        return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()))
                .strip();
    }

    private void readFeature(String line, int number) {
        boolean continues = line.charAt(0) == '0';
        String place = columns(line, 42, 57);
        if (!continues && !PLACE.matcher(columns(line, 42, 80)).find()) {
            throw broken(number, "the record has no position from column 42 on, so its columns may have moved");
        }
        if (columns(line, 39, 41).matches("A\\d\\d")) {
            deepestAccess = Math.max(deepestAccess, Integer.parseInt(columns(line, 40, 41)));
        }
        String written = columns(line, 4, 17);
        lastNet = continues && written.isEmpty() ? lastNet : net(written);
        String ref = columns(line, 21, 26);
        String pin = columns(line, 28, 31);
        boolean drilled = columns(line, 33, 33).equals("D");
        if (line.charAt(1) == '6' || (drilled && columns(line, 38, 38).equals("U"))) {
            return;
        }
        // A hole may be listed once for each side from which it can be probed.
        boolean hole = !continues && (drilled || line.charAt(1) != '2') && holes.add(place);
        if (ref.isEmpty() || ref.equalsIgnoreCase("VIA")) {
            file.vias += hole ? 1 : 0;
            return;
        }
        Placement part = parts.computeIfAbsent(Designators.key(ref), key -> file.add(ref, number));
        // Pins whose numbers may be cut are told apart by where they lie.
        String identity = pin.length() == PIN_LENGTH && !continues ? pin + place : pin;
        if (!(continues && pin.length() == PIN_LENGTH)) {
            boolean surface = !continues && !drilled && line.charAt(1) == '2';
            part.add(
                    new Netlist.Pin(pin, lastNet),
                    hole ? Pad.PLATED_HOLE : surface ? Pad.SURFACE : Pad.UNSOLDERED,
                    identity);
        }
    }

    private int net(String written) {
        return written.isEmpty() || written.equals("N/C")
                ? Netlist.NO_NET
                : file.net(written, new Netlist.Net(written));
    }

    private BoardFile finished() {
        boolean cuts = !keepsNames && longNames.isEmpty();
        List<String> cut = new ArrayList<>();
        file.nets.replaceAll(net -> {
            if (cuts && net.name().length() == NET_LENGTH) {
                cut.add(net.name());
                return new Netlist.Net(net.name(), true);
            }
            return new Netlist.Net(longNames.getOrDefault(net.name(), net.name()));
        });
        if (!cut.isEmpty()) {
            file.warnings.add(
                    "these net names may have been cut to " + NET_LENGTH + " characters, so each may stand for"
                            + " several nets: " + Names.some(cut) + "; the board's own file has them whole");
        }
        // With pads on the top alone, nothing tells how deep the bottom lies.
        int layers = Math.max(statedLayers, deepestAccess > 1 ? deepestAccess : 0);
        file.layers = layers == 0 ? OptionalInt.empty() : OptionalInt.of(layers);
        file.components.forEach(part -> part.merged = hasPinOnTwoNets(part));
        return file.finished();
    }

    private static boolean hasPinOnTwoNets(Placement part) {
        Set<String> seen = new HashSet<>();
        return part.pins().stream().anyMatch(pin -> pin.number().length() < PIN_LENGTH && !seen.add(pin.number()));
    }

    private InputException broken(int line, String reason) {
        return new InputException(
                file.name() + ", line " + line + ": not a whole IPC-D-356 file (" + reason + "); export it again");
    }
}
