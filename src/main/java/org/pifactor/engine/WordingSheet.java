package org.pifactor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.engine.Ballot.Source;
import org.pifactor.facts.Wording;
import org.pifactor.pack.PartType;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;
import org.pifactor.result.Cell;
import org.pifactor.result.Origin;
import org.pifactor.result.Value;
import org.pifactor.text.Numbers;
import org.pifactor.text.Quantities;
import org.pifactor.wording.Evidence.Testimony;
import org.pifactor.wording.Found;
import org.pifactor.wording.Lexicon;
import org.pifactor.wording.Phrase;
import org.pifactor.wording.PlainText;
import org.pifactor.wording.Reading;

/** The part of a sheet that searches wording and offers what it finds. Public only because Drools reflects on it. */
public abstract class WordingSheet extends Sheet implements Wording {
    private static final String PRESUMED = "typical of such parts";

    private @Nullable Lexicon lexicon;
    private @Nullable Ballot ballot;
    private @Nullable UnaryOperator<String> plainInputs;
    private @Nullable Map<String, String> plainTexts;

    WordingSheet(Rulebook book, PartType type, @Nullable Sheet holder) {
        super(book, type, holder);
    }

    @Override
    public boolean given(String input) {
        Value value = askInput(input);
        return value != null && (value.origin() == Origin.GIVEN || value.origin() == Origin.LIBRARY);
    }

    @Override
    public boolean says(String input, String pattern) {
        return find(input, pattern) != null;
    }

    @Override
    public String capture(String input, String pattern) {
        MatchResult match = find(input, pattern);
        String text = match == null ? null : match.group(Math.min(1, match.groupCount()));
        return text == null ? "" : text;
    }

    private @Nullable MatchResult find(String input, String pattern) {
        String text = plain(read(input, false));
        return text.isEmpty() ? null : Phrase.of(pattern).find(text);
    }

    private String plain(@Nullable Value value) {
        if (value == null || value.value() instanceof Problem) {
            return "";
        }
        if (plainTexts == null) {
            plainTexts = new HashMap<>();
        }
        String written = Numbers.show(value.value(), "");
        String plain = plainTexts.get(written);
        if (plain == null) {
            plain = PlainText.of(written);
            plainTexts.put(written, plain);
        }
        return plain;
    }

    @Override
    public double amount(String text, String unit) {
        try {
            return text.isEmpty() ? Double.NaN : Quantities.parse(text, unit);
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    @Override
    public String lookUp(String tables, String input, String heading) {
        if (!hasPatterns(tables)) {
            TableView plain = new TableView(book.table(tables), this);
            return plain.lists(input) ? plain.rowFor(input).text(heading) : "";
        }
        Found found = search(tables, read(input, false));
        if (found == null) {
            return "";
        }
        int column = found.column(heading);
        firing().read(found.cell(column));
        return found.text(column);
    }

    /** Whether the name is that of one or several tables of patterns. */
    final boolean hasPatterns(String tables) {
        return tables.contains(" + ") || book.table(tables).hasPatterns();
    }

    final @Nullable Found search(String tables, @Nullable Value evidence) {
        return lexicon().search(tables, plain(evidence), plainInputs());
    }

    private Lexicon lexicon() {
        if (lexicon == null) {
            lexicon = Lexicon.of(book);
        }
        return lexicon;
    }

    private UnaryOperator<String> plainInputs() {
        if (plainInputs == null) {
            plainInputs = input -> plain(askInput(input));
        }
        return plainInputs;
    }

    @Override
    public void weigh(String... evidence) {
        act("weigh", stage == Stage.RECOGNISE);
        for (String input : evidence) {
            Value wording = askInput(lexicon().declared(input));
            List<Testimony> testimonies = lexicon().evidence().testimonies(input, plainInputs());
            if (wording != null && !testimonies.isEmpty()) {
                boolean voted = false;
                for (Testimony testimony : testimonies) {
                    if (!voted && !testimony.found().type().isEmpty()) {
                        vote(typeOf(testimony.found(), wording, testimony.weight()), testimony);
                        voted = true;
                    }
                    offerDetails(testimony.found(), wording);
                }
                return;
            }
        }
    }

    @Override
    public void recogniseFrom(String tables, String... evidence) {
        act("recogniseFrom", stage == Stage.RECOGNISE);
        for (String input : evidence) {
            offerRow(tables, input);
        }
    }

    @Override
    public void recogniseFromFirst(String tables, String... evidence) {
        act("recogniseFromFirst", stage == Stage.RECOGNISE);
        for (String input : evidence) {
            if (offerRow(tables, input)) {
                return;
            }
        }
    }

    /** Each offer's audit holds only its own evidence and cells, however many searches the rule makes. */
    private boolean offerRow(String tables, String input) {
        Value wording = askInput(lexicon().declared(input));
        Found found = search(tables, wording);
        if (wording == null || found == null) {
            return false;
        }
        if (!found.type().isEmpty()) {
            offer(typeOf(found, wording), source(found.isUsers(), false));
        }
        offerDetails(found, wording);
        return true;
    }

    private Value typeOf(Found found, Value wording, Cell... weight) {
        List<Cell> cells = new ArrayList<>(List.of(found.cell(found.column(TYPE))));
        cells.addAll(List.of(weight));
        return recognised(TYPE, found.type(), wording, cells);
    }

    /** A row that names a type speaks only of that type, and so says no more if other evidence overrules it. */
    private void offerDetails(Found found, Value wording) {
        if (found.type().isEmpty() || found.type().equals(plainType())) {
            for (Reading reading : lexicon().readings(found)) {
                offer(
                        recognised(reading.input(), reading.text(), wording, reading.cells()),
                        source(found.isUsers(), reading.decoded()));
            }
        }
    }

    private Object plainType() {
        Value partType = askInput(TYPE);
        return partType == null ? "" : partType.value();
    }

    private Value recognised(String input, String text, Value wording, List<Cell> cells) {
        return new Value(
                input,
                text,
                "",
                Origin.RECOGNISED,
                firing().rule(),
                List.of(wording),
                cells,
                wording.name(),
                List.of());
    }

    private Source source(boolean usersRow, boolean decoded) {
        if (usersRow || (!decoded && lexicon().isUsers(firing().rule()))) {
            return Source.USERS_PACK;
        }
        return decoded ? Source.SERIES : Source.BUILT_IN;
    }

    public void recognise(String input, Object value, String evidence) {
        act("recognise", stage == Stage.RECOGNISE);
        read(lexicon().declared(evidence), false);
        offerFound(lexicon().declared(input), value, Origin.RECOGNISED, evidence);
    }

    @Override
    public void recogniseEach(String written, String evidence) {
        act("recogniseEach", stage == Stage.RECOGNISE);
        lexicon().pairs(written).forEach((input, value) -> recognise(input, value, evidence));
    }

    @Override
    public void presume(String written) {
        act("presume", stage == Stage.RECOGNISE);
        lexicon().pairs(written).forEach((input, value) -> offerFound(input, value, Origin.DEFAULT, PRESUMED));
    }

    private void offerFound(String input, Object value, Origin origin, String note) {
        Object plain = value instanceof Number number ? (Object) number.doubleValue() : value;
        if (!firing().spoilt() && !plain.equals("") && !plain.equals(Double.NaN)) {
            offer(firing().offer(input, plain, "", origin, note), source(false, false));
        }
    }

    private void offer(Value value, Source source) {
        firing().cause(sheet -> ((WordingSheet) sheet).ballot().offer(value, source));
    }

    private void vote(Value named, Testimony testimony) {
        firing().cause(sheet -> ((WordingSheet) sheet).ballot().vote(named, testimony));
    }

    private Ballot ballot() {
        if (ballot == null) {
            ballot = new Ballot();
        }
        return ballot;
    }

    @Override
    final void endOffers(boolean made) {
        if (ballot != null && made) {
            ballot.close(lexicon().evidence(), value -> {
                if (!dependsOnItself(value)) {
                    inputs.get(value.name()).offer(value);
                }
            });
        }
        ballot = null;
    }
}
