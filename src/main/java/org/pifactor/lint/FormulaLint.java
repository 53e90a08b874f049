package org.pifactor.lint;

import java.util.ArrayList;
import java.util.List;
import org.pifactor.pack.Formula;
import org.pifactor.pack.FormulaCall;
import org.pifactor.pack.RuleText;
import org.pifactor.pack.Rulebook;
import org.pifactor.text.Names;

/** Checks that each formula that a rule calls exists, and gets as many arguments as it takes. */
final class FormulaLint {
    private FormulaLint() {}

    static List<String> faults(Inspection inspection) {
        Rulebook book = inspection.book;
        List<String> faults = new ArrayList<>();
        for (RuleText rule : inspection.rules()) {
            for (FormulaCall call : FormulaCall.in(rule.condition() + "\n" + rule.action())) {
                Formula formula = book.formulas().get(call.name());
                String name = Names.quote(call.name());
                if (formula == null) {
                    faults.add(Inspection.at(rule, name) + "unknown formula " + name + "; "
                            + Names.suggest(call.name(), book.formulas().keySet()));
                } else if (call.arguments() != formula.argumentCount()) {
                    faults.add(Inspection.at(rule, name) + formula.usage());
                }
            }
        }
        return faults;
    }
}
