package dev.ghostband.regions.particle;

/** One kind of {@link Attachments}, such as contact history. Checkpoints know it by its name. */
public record Channel(String name) {}
