package dev.ghostband.physics.granular;

/**
 * The constants of a contact, as LAMMPS's {@code gran/hooke/history} and {@code gran/hertz/history} have them.
 *
 * @param normalDamping the dashpot over k m, or with a restitution over the square root of k m
 * @param byRestitution whether a restitution stands in for the two gammas
 * @param rollingFriction 0 for no resistance to rolling
 */
public record ContactLaw(
        boolean hertz,
        double kn,
        double kt,
        double normalDamping,
        double tangentialDamping,
        boolean byRestitution,
        double friction,
        double rollingFriction) {
    /** This law, damped so that a head-on impact at any speed returns this share of it. */
    public ContactLaw withRestitution(double restitution) {
        double log = StrictMath.log(restitution);
        double ratio = Math.abs(log) / Math.sqrt(log * log + Math.PI * Math.PI);
        double damping = ratio * Math.sqrt((hertz ? 5 : 4) * kn);
        return new ContactLaw(hertz, kn, kt, damping, damping / 2, true, friction, rollingFriction);
    }

    /** How long two like spheres touch when they meet at this speed, which only a Hertz contact minds. */
    public double contactTime(double mass, double radius, double speed) {
        double reducedMass = mass / 2;
        return hertz
                ? 3.218 * Math.pow(reducedMass / (kn * Math.sqrt(radius / 2)), 0.4) / Math.pow(speed, 0.2)
                : Math.PI * Math.sqrt(reducedMass / kn);
    }

    /** The elastic energy of the normal spring. */
    double energy(double overlap, double reducedRadius) {
        return (hertz ? 0.4 * Math.sqrt(overlap * reducedRadius) : 0.5) * kn * overlap * overlap;
    }

    /** How many numbers a contact remembers: the sliding spring, and the rolling one if there is one. */
    int springs() {
        return rollingFriction > 0 ? 6 : 3;
    }
}
