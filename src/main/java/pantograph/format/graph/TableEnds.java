package pantograph.format.graph;

import java.util.Collection;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Table;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Page;
import pantograph.model.link.Attachment;

/** Binds the ends that are fixed to a place on a table to the cell there, so that they follow it. */
public final class TableEnds {
    private TableEnds() {}

    public static Page onCells(Page page, Collection<String> connectors) {
        return page.updateEach(
                connectors,
                node -> Connector.change(
                        node,
                        connector -> connector.withEnds(end -> end.withAttachment(onCell(page, end.attachment())))));
    }

    private static Attachment onCell(Page page, Attachment attachment) {
        if (!(attachment instanceof Attachment.Port port) || !port.part().isEmpty() || !page.contains(port.node())) {
            return attachment;
        }
        return Table.of(page.node(port.node()))
                .<Attachment>map(table -> {
                    Point tip = table.box().at(port.shares().x(), port.shares().y());
                    Cell cell = table.at(
                            table.geometry().indexAt(true, tip),
                            table.geometry().indexAt(false, tip));
                    Point shares = Attachment.Port.at(
                                    "",
                                    table.geometry()
                                            .boxOf(table.placeOf(cell.id()).orElseThrow()),
                                    tip)
                            .shares();
                    return new Attachment.Port(port.node(), shares.roundedTo(0.001), cell.id());
                })
                .orElse(attachment);
    }
}
