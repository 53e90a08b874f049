package org.pifactor.report.json;

import static org.pifactor.text.JsonOut.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.pifactor.design.FactorOverride;
import org.pifactor.design.Item;
import org.pifactor.report.content.Summary;
import org.pifactor.text.Hashes;
import org.pifactor.text.Node;

/** A design inside a JSON report, exactly as it was given, so that the report can be replayed. */
public final class DesignJson {
    private final Item design;

    DesignJson(Item design) {
        this.design = design;
    }

    String place(String place) {
        return Summary.place(design, place);
    }

    void write(JsonGenerator json, Item item) throws IOException {
        json.writeStartObject();
        field(json, "ref", item.ref());
        field(json, "type", item.type());
        field(json, "quantity", item.quantity());
        field(json, "place", place(item.place()));
        if (item.tolerant()) {
            field(json, "tolerant", true);
        }
        values(json, "inputs", item.inputs());
        values(json, "library", item.libraryInputs());
        values(json, "set", item.settings());
        if (!item.overrides().isEmpty()) {
            json.writeObjectFieldStart("override");
            for (Map.Entry<String, FactorOverride> override : item.overrides().entrySet()) {
                values(
                        json,
                        override.getKey(),
                        new TreeMap<>(Map.of(
                                "value",
                                override.getValue().value(),
                                "reason",
                                override.getValue().reason())));
            }
            json.writeEndObject();
        }
        values(json, "input_places", item.inputPlaces());
        values(json, "accepted", item.accepted());
        values(json, "labels", item.labels());
        DossierJson.write(json, item.dossier());
        NetlistJson.write(json, item);
        texts(json, "subtotals", item.dossier().subtotals());
        texts(json, "warnings", item.warnings());
        texts(json, "errors", item.errors());
        texts(json, "notes", item.notes());
        if (!item.parts().isEmpty()) {
            json.writeArrayFieldStart("parts");
            for (Item part : item.parts()) {
                write(json, part);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void values(JsonGenerator json, String key, Map<String, ?> values) throws IOException {
        if (!values.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (Map.Entry<String, ?> entry : values.entrySet()) {
                field(json, entry.getKey(), storable(entry.getValue()));
            }
            json.writeEndObject();
        }
    }

    /** JSON has no NaN, and the bad input must still be there to be refused again. */
    private static Object storable(Object value) {
        return (value instanceof Number number && !Double.isFinite(number.doubleValue())) ? value.toString() : value;
    }

    private static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            field(json, key, texts);
        }
    }

    public static Item read(Node node) {
        Item.Builder item = Item.part(node.text("ref", ""), node.text("type", ""))
                .quantity((long) node.number("quantity", 1))
                .place(node.text("place", ""))
                .tolerant(node.flag("tolerant"));
        Map<String, String> places = new HashMap<>();
        readValues(node, "input_places", (name, place) -> places.put(name, place.toString()));
        readValues(node, "inputs", (name, value) -> item.with(name, value, places.getOrDefault(name, "")));
        readValues(
                node,
                "library",
                (name, value) -> item.fromLibrary(name, value, places.getOrDefault(Item.LIBRARY + name, "")));
        readValues(node, "accepted", (name, reason) -> item.accept(name, reason.toString()));
        readValues(node, "labels", (column, text) -> item.label(column, text.toString()));
        item.dossier(DossierJson.read(node));
        NetlistJson.read(node, item);
        readValues(node, "set", item::set);
        node.find("override")
                .ifPresent(all -> all.fields()
                        .forEach((factor, override) -> item.override(
                                factor,
                                override.get("value").number(),
                                override.get("reason").text())));
        node.texts("warnings").forEach(item::warn);
        node.texts("errors").forEach(item::error);
        node.texts("notes").forEach(item::note);
        node.items("parts").forEach(part -> item.add(read(part)));
        return item.build();
    }

    private static void readValues(Node node, String key, BiConsumer<String, Object> taker) {
        node.find(key)
                .ifPresent(all -> all.fields()
                        .forEach((name, value) -> taker.accept(name, value.isList() ? value.texts() : value.scalar())));
    }

    /** Shows a change to an input that this edition does not read, and that no result would betray. */
    public static String fingerprint(Item design) {
        MessageDigest digest = Hashes.digest();
        digest(design, digest);
        return "sha256:" + HexFormat.of().formatHex(digest.digest());
    }

    private static void digest(Item item, MessageDigest digest) {
        StringBuilder text = new StringBuilder(item.ref()
                + '\0'
                + item.type()
                + '\0'
                + item.quantity()
                + '\0'
                + item.parts().size());
        for (Map<String, Object> values : List.of(item.inputs(), item.libraryInputs(), item.settings())) {
            new TreeMap<>(values)
                    .forEach((name, value) ->
                            text.append('\0').append(name).append('=').append(canonical(storable(value))));
            text.append('\n');
        }
        for (Map<String, String> said : List.of(item.accepted(), item.dossier().document())) {
            new TreeMap<>(said)
                    .forEach((name, words) ->
                            text.append('\0').append(name).append(':').append(words));
        }
        NetlistJson.describe(item, text);
        digest.update(text.toString().getBytes(StandardCharsets.UTF_8));
        item.parts().forEach(part -> digest(part, digest));
    }

    private static String canonical(Object value) {
        return value instanceof Number number ? new BigDecimal(number.doubleValue()).toString() : value.toString();
    }
}
