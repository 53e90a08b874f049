package org.pifactor.engine;

import org.pifactor.pack.Stage;

/** What {@link StageRunner} needs of the things that it puts before the rules. */
interface Fact {
    void startStage(Stage stage, Firing firing);

    /** Keeps the stage's outcome. */
    void endStage();

    /** A rule threw or would not stop, so nothing that the stage made of this fact can be trusted. */
    void fail(String message);
}
