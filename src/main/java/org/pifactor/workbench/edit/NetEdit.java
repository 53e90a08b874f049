package org.pifactor.workbench.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.bom.files.NetVoltages;
import org.pifactor.design.InputException;
import org.pifactor.design.Item;
import org.pifactor.result.Finding;
import org.pifactor.text.Names;
import org.pifactor.workbench.model.ProjectOutline.Written;
import org.pifactor.workbench.model.Worked;
import org.pifactor.workbench.store.YamlText;
import org.pifactor.workbench.store.YamlText.KeyChange;

/** Declares a net's voltage beside the list of its board, or with an empty value takes that away. */
public final class NetEdit implements PageEdit {
    private final Worked before;
    private final Written holder;
    private final String name;
    private final String volts;

    /** {@code assembly} is a path; empty for the top. */
    public NetEdit(Worked before, String assembly, String name, String volts) {
        this.before = before;
        this.name = PageEdit.tidy(name);
        this.volts = PageEdit.tidy(volts);
        List<Item> items = before.assemblies().get(assembly);
        if (items == null) {
            throw new InputException("the design has no assembly " + Names.quote(assembly));
        }
        List<Written> chain = before.outline().chain(items);
        holder = chain.get(chain.size() - 1);
        NetVoltages.read(List.of(this.name + "=" + (this.volts.isEmpty() ? "0" : this.volts)));
    }

    @Override
    public String label() {
        return volts.isEmpty() ? "the removal of the net " + name : "the net " + name + " = " + volts;
    }

    @Override
    public void writeTo(Draft draft) {
        draft.change(KeyChange.of(holder.at(), YamlText.NETS, name, volts));
    }

    /** A name that meets no net, or several, would only be warned of. */
    @Override
    public String verify(Worked after) {
        Set<String> known = warnings(before).collect(Collectors.toSet());
        warnings(after).filter(warning -> !known.contains(warning)).findFirst().ifPresent(warning -> {
            throw new InputException(warning);
        });
        return "";
    }

    private Stream<String> warnings(Worked worked) {
        return worked.designFindings()
                .map(Finding::message)
                .filter(message -> message.contains("net " + Names.quote(name) + " is not used"));
    }
}
