package org.pifactor.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.pifactor.drools.DroolsVersion;
import org.pifactor.drools.RuleBase;
import org.pifactor.facts.Part;
import org.pifactor.pack.Lazy;
import org.pifactor.pack.RuleFile;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.pack.Stage;

/** The rules of each stage. A file gets its rule base when one of its rules may first fire. Safe across threads. */
final class StageRules {
    private final Rulebook book;
    private final RuleCache cache;
    private final Map<RuleFile, List<StageRule>> byFile = new ConcurrentHashMap<>();
    private final Map<String, Optional<Predicate<Part>>> firstTests = new ConcurrentHashMap<>();
    private final Map<Stage, List<StageRule>> byStage = new ConcurrentHashMap<>();

    StageRules(Rulebook book, RuleCache cache) {
        this.book = book;
        this.cache = cache;
    }

    /** In the order in which a part's limits are listed: the first rule of each file, then the second, and so on. */
    List<StageRule> of(Stage stage) {
        return byStage.computeIfAbsent(stage, key -> {
            List<RuleFile> files = new ArrayList<>(book.ruleFiles(stage));
            files.sort(Comparator.comparingInt(file -> -file.rules().size()));
            List<StageRule> rules = new ArrayList<>();
            files.forEach(file -> rules.addAll(byFile.computeIfAbsent(file, this::inForce)));
            rules.sort(Comparator.comparingInt(rule -> rule.position));
            return List.copyOf(rules);
        });
    }

    private List<StageRule> inForce(RuleFile file) {
        List<StageRule> rules = new ArrayList<>();
        Lazy<RuleBase<StageRule>> base = new Lazy<>(() -> load(file, rules));
        for (int position = 0; position < file.rules().size(); position++) {
            RuleText rule = file.rules().get(position);
            if (book.inForce(rule)) {
                rules.add(new StageRule(rule, position, base, firstTests));
            }
        }
        return rules;
    }

    private RuleBase<StageRule> load(RuleFile file, List<StageRule> rules) {
        Map<String, RuleBase.InForce<StageRule>> byName = new HashMap<>();
        for (StageRule rule : rules) {
            byName.put(rule.text.rule().name(), new RuleBase.InForce<>(rule, rule.position));
        }
        byte[] compiled = cache.compiled(file);
        return DroolsVersion.guarded(() -> new RuleBase<>(compiled, byName, StageRules::calls));
    }

    private static boolean calls(Object part, int first, int end) {
        int next = ((Sheet) part).firing().called.nextSetBit(first);
        return next >= 0 && next < end;
    }
}
