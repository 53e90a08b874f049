package org.pifactor.workbench.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.pifactor.design.InputException;

/** The edits that can be undone and redone. Both put back whole texts, and so never pass over an outside change. */
public final class EditHistory {
    private static final int MOST_EDITS = 200;
    private static final long MOST_CHARACTERS = 50_000_000;

    private record Step(String label, List<FileChange> changes) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    public void save(String label, List<FileChange> changes) {
        FileChange.save(changes);
        done.push(new Step(label, changes));
        undone.clear();
        while (done.size() > MOST_EDITS || (done.size() > 1 && size() > MOST_CHARACTERS)) {
            done.removeLast();
        }
    }

    private long size() {
        return done.stream()
                .flatMap(step -> step.changes.stream())
                .mapToLong(FileChange::size)
                .sum();
    }

    /** Returns the label of the edit. */
    public String undo() {
        return move(done, undone, "undo");
    }

    public String redo() {
        return move(undone, done, "redo");
    }

    private static String move(Deque<Step> from, Deque<Step> to, String verb) {
        Step step = from.peek();
        if (step == null) {
            throw new InputException("there is nothing to " + verb);
        }
        List<FileChange> back = FileChange.reversed(step.changes);
        try {
            FileChange.save(back);
        } catch (Conflict e) {
            throw new Conflict("cannot " + verb + " " + step.label + ": " + e.getMessage());
        }
        to.push(new Step(from.pop().label, back));
        return step.label;
    }

    /** Empty if there is none. */
    public String nextUndo() {
        return done.isEmpty() ? "" : done.getFirst().label;
    }

    public String nextRedo() {
        return undone.isEmpty() ? "" : undone.getFirst().label;
    }
}
