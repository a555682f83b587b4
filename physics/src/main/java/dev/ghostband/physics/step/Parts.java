package dev.ghostband.physics.step;

import java.util.List;

/** One thread's parts, by kind and {@code all} together, each list in the order that they run. {@link PhysicsBuilder} tells the three lists of integrators apart. */
public record Parts(
        List<ForceTerm> forces,
        List<Integrator> integrators,
        List<Integrator> constraints,
        List<Integrator> motion,
        List<Modifier> modifiers,
        List<Part> all) {
    boolean haveEndedStage() {
        boolean ended = false;
        for (Modifier modifier : modifiers) {
            ended |= modifier.hasEndedStage();
        }
        return ended;
    }

    public boolean wantToAddOrRemove(long step) {
        boolean wanted = false;
        for (Modifier modifier : modifiers) {
            wanted |= modifier.wantsToAddOrRemove(step);
        }
        return wanted;
    }

    boolean readAtEndOf(long step) {
        boolean reads = false;
        for (Modifier modifier : modifiers) {
            reads |= modifier.readsAtEndOf(step);
        }
        return reads;
    }

    boolean actAtEndOf(long step) {
        boolean acts = false;
        for (Modifier modifier : modifiers) {
            acts |= modifier.actsAtEndOf(step);
        }
        return acts;
    }
}
