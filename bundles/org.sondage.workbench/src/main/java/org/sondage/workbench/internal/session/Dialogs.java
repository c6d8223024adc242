package org.sondage.workbench.internal.session;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dialog;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicFileChooserUI;
import net.miginfocom.swing.MigLayout;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.output.FileNames;
import org.sondage.workbench.internal.widgets.SettingsForm;
import org.sondage.workbench.internal.widgets.Widgets;

/** The questions that the workbench asks, over its window. */
public final class Dialogs {
    private final Window owner;
    private File folder = new File("").getAbsoluteFile();

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    public Window owner() {
        return owner;
    }

    /** Makes the next file dialog start beside this file. */
    public void startBeside(Path file) {
        Optional.ofNullable(file.toAbsolutePath().getParent()).ifPresent(parent -> folder = parent.toFile());
    }

    /** Returns the index of the answer chosen, of which the first is the default, or −1 if the dialog is closed. */
    public int choose(String title, String question, String... answers) {
        return JOptionPane.showOptionDialog(
                owner,
                wrapped(question),
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.PLAIN_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** Tells something that must not be missed. */
    public void tell(String title, String message) {
        choose(title, message, "OK");
    }

    private static JComponent wrapped(String text) {
        JTextArea area = Widgets.paragraph(text, "foreground: $Label.foreground");
        area.setSize(UIScale.scale(440), Short.MAX_VALUE);
        area.setPreferredSize(area.getPreferredSize());
        return area;
    }

    /** Returns the files chosen, or none. */
    public List<Path> filesToOpen(String title, boolean several) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setMultiSelectionEnabled(several);
        if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        folder = chooser.getCurrentDirectory();
        return (several ? Arrays.stream(chooser.getSelectedFiles()) : Stream.of(chooser.getSelectedFile()))
                .map(File::toPath)
                .toList();
    }

    /** Asks for a name, and asks again if the user will not replace the file that has it. */
    public Optional<Path> fileToSave(String title, String suggestedName) {
        String stem = suggestedName.replaceFirst("\\.\\p{Alnum}+$", "");
        String extension = suggestedName.substring(stem.length());
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setSelectedFile(new File(folder, FileNames.safe(stem) + extension));
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            File typed = chooser.getSelectedFile();
            File file = typed.getName().matches(".+\\.\\p{Alpha}\\p{Alnum}*") ? typed : new File(typed + extension);
            if (!file.exists() || choose(title, file + " exists. Replace it?", "Choose another name", "Replace") == 1) {
                return Optional.of(file.toPath());
            }
        }
        return Optional.empty();
    }

    /** Asks for a folder, which may be new. */
    public Optional<Path> folderToFill(String title, String suggestedName) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        // A chooser of folders will not select one that does not exist yet.
        if (chooser.getUI() instanceof BasicFileChooserUI fields) {
            fields.setFileName(new File(folder, FileNames.safe(suggestedName)).getPath());
        }
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            File chosen = chooser.getSelectedFile();
            if (!chosen.isFile()) {
                startBeside(chosen.toPath());
                return Optional.of(chosen.toPath());
            }
            tell(title, chosen + " is a file. Name a folder.");
        }
        return Optional.empty();
    }

    /** Asks for settings, and stays open while one is not allowed. */
    public Optional<Settings> settings(String title, List<Setting<?>> settings, Settings initial) {
        SettingsForm form = new SettingsForm(settings, values -> {});
        form.show(initial);
        return confirm(title, form.inDialog(), "OK", form::commit) ? Optional.of(form.values()) : Optional.empty();
    }

    /** Shows content over Cancel and a button that closes the dialog if the test passes, and returns whether it did. */
    public boolean confirm(String title, JComponent content, String answer, BooleanSupplier acceptable) {
        JDialog dialog = new JDialog(owner, title, Dialog.ModalityType.DOCUMENT_MODAL);
        AtomicBoolean accepted = new AtomicBoolean();
        JButton accept = Widgets.button(answer, "", () -> {
            accepted.set(acceptable.getAsBoolean());
            if (accepted.get()) {
                dialog.dispose();
            } else {
                dialog.pack();
            }
        });
        JPanel panel = new JPanel(new MigLayout("fill, wrap, insets 16", "[340:pref,grow,fill]", "[grow,fill]16[]"));
        panel.add(content);
        panel.add(accept, "split 2, tag ok, growx 0");
        panel.add(Widgets.button("Cancel", "", dialog::dispose), "tag cancel, growx 0");
        dialog.setContentPane(panel);
        dialog.getRootPane().setDefaultButton(accept);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(), Widgets.key("ESCAPE"), JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
        dialog.setVisible(true);
        return accepted.get();
    }
}
