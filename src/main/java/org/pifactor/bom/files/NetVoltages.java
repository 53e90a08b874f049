package org.pifactor.bom.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;
import org.pifactor.text.Node;
import org.pifactor.text.Quantities;

/** Reads the voltages that a user declares for nets. */
public final class NetVoltages {
    private static final Pattern SIGNED = Pattern.compile("(?s)([-+−]?) *+([\\d.].*)");
    private static final Pattern ALTERNATING = Pattern.compile("(?i)ac|rms|pp|~");
    private static final String REMEDY = "write a steady voltage, such as 28, -12, 3V3 or 500 mV";

    private NetVoltages() {}

    /** Each is written NAME=VOLTS. */
    public static Map<String, Double> read(List<String> declarations) {
        Map<String, Double> nets = new LinkedHashMap<>();
        for (String declaration : declarations) {
            int equals = declaration.lastIndexOf('=');
            if (equals < 0 || declaration.substring(0, equals).isBlank()) {
                throw new InputException(
                        "the net " + Names.quote(declaration) + " needs a name and a voltage, as in VBUS=28");
            }
            add(nets, declaration.substring(0, equals), declaration.substring(equals + 1));
        }
        return nets;
    }

    /** The value of the key {@code nets}. */
    static Map<String, Double> read(Node written) {
        if (!written.isObject()) {
            throw written.error("`nets` takes a voltage under each name, as in nets: {VBUS: 28}, not " + written);
        }
        Map<String, Double> nets = new LinkedHashMap<>();
        written.fields().forEach((name, volts) -> {
            String text = volts.isNull() ? "" : volts.text();
            try {
                add(nets, name, text);
            } catch (InputException e) {
                throw volts.error(String.valueOf(e.getMessage()));
            }
        });
        return nets;
    }

    private static void add(Map<String, Double> nets, String name, String written) {
        if (name.isBlank()) {
            throw new InputException("a net has no name; write it as the design file does");
        }
        double volts = volts(name, written.strip());
        Double earlier = nets.put(name.strip(), volts);
        if (earlier != null && earlier.doubleValue() != volts) {
            throw new InputException("the net " + Names.quote(name) + " is declared with two voltages; keep one");
        }
    }

    private static double volts(String name, String written) {
        String complaint = "the net " + Names.quote(name) + " cannot be at " + Names.quote(written) + "; " + REMEDY;
        Matcher signed = SIGNED.matcher(written);
        if (!signed.matches() || ALTERNATING.matcher(written).find()) {
            throw new InputException(complaint);
        }
        try {
            double size = Quantities.parse(signed.group(2), "V");
            return signed.group(1).isEmpty() || signed.group(1).equals("+") ? size : 0 - size;
        } catch (InputException e) {
            throw new InputException(complaint, e);
        }
    }
}
