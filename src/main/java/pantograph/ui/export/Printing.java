package pantograph.ui.export;

import java.awt.Component;
import java.awt.print.PrinterAbortException;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.Objects;
import java.util.Optional;
import pantograph.geometry.RefusedException;
import pantograph.tool.control.Controller;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;

/** Prints a drawing through the system's dialog. */
public final class Printing {
    private Printing() {}

    public static void print(Component owner, Controller controller, String name, Runnable exportPdf) {
        PrinterJob job = PrinterJob.getPrinterJob();
        if (job.getPrintService() == null && PrinterJob.lookupPrintServices().length == 0) {
            if (!Dialogs.ask(
                            owner,
                            "No printer was found",
                            "A PDF can be printed from any computer.",
                            "Export PDF…",
                            "Cancel")
                    .equals("Cancel")) {
                exportPdf.run();
            }
            return;
        }
        job.setJobName(name);
        Sheets sheets = new Sheets(controller.bench().editor().document(), job::defaultPage);
        // A drawing that takes too many sheets is refused here, before the dialog asks.
        sheets.getNumberOfPages();
        job.setPageable(sheets);
        if (job.printDialog()) {
            Background.run(
                    () -> send(job),
                    failure -> failure.ifPresentOrElse(
                            cause -> Dialogs.error(owner, "The drawing was not printed", cause),
                            () -> controller.bench().notices().tell("Sent to the printer.")));
        }
    }

    private static Optional<String> send(PrinterJob job) {
        try {
            job.print();
            return Optional.empty();
        } catch (PrinterException | RefusedException e) {
            return Optional.of(
                    e instanceof PrinterAbortException
                            ? "Printing was cancelled."
                            : Objects.requireNonNullElse(e.getMessage(), "The printer gave no reason."));
        }
    }
}
