package dev.lightloom.inventory;

/** Where allocated addresses come from: links take a /31 or /127, the rest a host address. */
public record AddressPools(Prefix links, Prefix loopbacks, Prefix sites, Prefix links6, Prefix loopbacks6) {}
