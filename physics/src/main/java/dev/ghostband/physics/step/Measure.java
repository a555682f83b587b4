package dev.ghostband.physics.step;

/** Reads the particles and never writes them, like a compute of LAMMPS. It adds into exact sums, so its result is the same on any layout. */
public interface Measure extends Part {
    @Override
    void tally(Tally tally);
}
