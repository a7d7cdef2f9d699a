package dev.lightloom.render.template;

/**
 * A file to render.
 *
 * @param entry a key under {@code files} in the platform's descriptor
 * @param model its components are the template's variables, spelt as in Lightloom's JSON
 */
public record DeviceFile(String device, String platform, String entry, Record model) {}
