package dev.ghostband.regions.particle;

import dev.ghostband.transport.link.Batch;

/** Whole particles in a batch, with all that they carry. */
public final class Parcels {
    private Parcels() {}

    public static void pack(Particles particles, int row, Batch batch) {
        batch.putLong(particles.id(row));
        for (Field field : particles.schema().fields()) {
            batch.putDouble(particles.get(field, row));
        }
        Attachments attachments = particles.attachments();
        batch.putLong(attachments.length(row));
        for (int k = 0; k < attachments.length(row); k++) {
            batch.putLong(attachments.words()[attachments.offset(row) + k]);
        }
    }

    /** Appends all that are left in the batch. */
    public static void unpack(Batch batch, Particles into) {
        double[] values = new double[into.schema().fields().size()];
        while (batch.hasMore()) {
            long id = batch.getLong();
            for (int field = 0; field < values.length; field++) {
                values[field] = batch.getDouble();
            }
            int row = into.add(id, values);
            int length = (int) batch.getLong();
            int offset = into.attachments().allocate(row, length);
            for (int k = 0; k < length; k++) {
                into.attachments().words()[offset + k] = batch.getLong();
            }
        }
    }
}
