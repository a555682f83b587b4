package dev.ghostband.physics.bonded;

/** K (r - r0)². */
record HarmonicBond(double stiffness, double length) implements Style {
    @Override
    public double energy(double squared) {
        double stretch = Math.sqrt(squared) - length;
        return stiffness * stretch * stretch;
    }

    @Override
    public double slope(double squared) {
        return squared == 0 ? 0 : stiffness - stiffness * length / Math.sqrt(squared);
    }

    @Override
    public double typicalSlope() {
        return Math.abs(stiffness) / 16;
    }
}
