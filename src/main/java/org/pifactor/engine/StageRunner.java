package org.pifactor.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pifactor.design.InputException;
import org.pifactor.pack.Stage;
import org.pifactor.result.Rule;

/** Fires one stage's rules on facts. It is kept, as it learns from each part, and one thread uses it at a time. */
final class StageRunner {
    /** What rules can see of a part, and that no rule of the stage can change. */
    private record PartKind(String type, String inside, String model) {
        // Written out, as a record's own are slow to link and to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof PartKind that
                    && type.equals(that.type)
                    && inside.equals(that.inside)
                    && model.equals(that.model);
        }

        @Override
        public int hashCode() {
            return type.hashCode() ^ inside.hashCode() ^ model.hashCode();
        }
    }

    private final Stage stage;
    private final List<StageRule> rules;
    private final Firing firing = new Firing();
    private final Caller caller;
    private final Map<PartKind, KindOfPart> kinds = new HashMap<>();

    StageRunner(Stage stage, List<StageRule> rules, Consumer<Rule> onFire) {
        this.stage = stage;
        this.rules = rules;
        caller = new Caller(firing, onFire);
    }

    void run(Fact fact) {
        fact.startStage(stage, firing);
        try {
            if (fact instanceof Sheet sheet) {
                kindOf(sheet).run(sheet);
            } else {
                rules.stream()
                        .filter(rule -> !rule.text.matchesPart())
                        .map(rule -> rule.file)
                        .distinct()
                        .forEach(file -> caller.fireFile(file, fact));
            }
        } catch (Caller.Unloadable e) {
            throw e.reason;
        } catch (RuntimeException | StackOverflowError e) {
            kinds.clear();
            fact.fail(caller.recover(e) + " was stopped: " + reason(e));
        }
        fact.endStage();
    }

    private KindOfPart kindOf(Sheet sheet) {
        PartKind key = new PartKind(
                sheet.type.name(),
                sheet.holder == null ? "" : sheet.holder.type.name(),
                sheet.describing() ? "" : sheet.keyword(Sheet.MODEL));
        KindOfPart kind = kinds.get(key);
        if (kind == null) {
            kind = new KindOfPart(rules, firing, caller);
            kinds.put(key, kind);
        }
        return kind;
    }

    private static String reason(Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null && !(cause instanceof InputException)) {
            cause = cause.getCause();
        }
        return cause instanceof InputException ? String.valueOf(cause.getMessage()) : "it threw " + cause;
    }
}
