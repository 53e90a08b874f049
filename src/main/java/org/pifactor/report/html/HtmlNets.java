package org.pifactor.report.html;

import java.util.List;
import org.pifactor.report.content.NetWords;
import org.pifactor.report.html.HtmlPage.Panel;
import org.pifactor.result.Prediction;
import org.pifactor.result.UndeclaredNet;
import org.pifactor.text.Numbers;

/** The nets whose voltage would settle the most parts. */
final class HtmlNets {
    private static final int PARTS_NAMED = 40;

    private HtmlNets() {}

    static List<Panel> blocks(Prediction prediction) {
        if (prediction.undeclaredNets().isEmpty()) {
            return List.of();
        }
        HtmlTable table = HtmlTable.of("Net", "Would settle|number", "Parts");
        for (UndeclaredNet net : prediction.undeclaredNets()) {
            table.row(NetWords.name(net), Numbers.grouped(net.parts().size()), NetWords.parts(net, PARTS_NAMED));
        }
        return List.of(Panel.table(
                "",
                "No voltage is known for these nets. Declaring one gives the parts beside it their voltage or power.",
                table,
                ""));
    }
}
