package dev.ghostband.regions.particle;

import dev.ghostband.transport.link.Batch;

/** Packs whole particles into a message and unpacks them, with all their fields and attachments. */
public final class ParticleCodec {
    private ParticleCodec() {}

    public static void pack(Particles particles, int row, Batch batch) {
        batch.putLong(particles.id(row));
        for (Field field : particles.schema().fields()) {
            batch.putDouble(particles.get(field, row));
        }
        for (Channel channel : particles.schema().channels()) {
            Attachments attachments = particles.attachments(channel);
            batch.putLong(attachments.length(row));
            for (int k = 0; k < attachments.length(row); k++) {
                batch.putLong(attachments.words()[attachments.offset(row) + k]);
            }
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
            for (Channel channel : into.schema().channels()) {
                Attachments attachments = into.attachments(channel);
                int length = (int) batch.getLong();
                int offset = attachments.allocate(row, length);
                for (int k = 0; k < length; k++) {
                    attachments.words()[offset + k] = batch.getLong();
                }
            }
        }
    }
}
