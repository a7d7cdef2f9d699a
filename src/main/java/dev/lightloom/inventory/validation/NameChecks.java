package dev.lightloom.inventory.validation;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Roadm;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.Site;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.diagnostic.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Device names become host names and file names, and routers share a namespace with sites in demands. */
record NameChecks(Subject subject) {
    private record Device(String name, Place place) {}

    void run() {
        Inventory inventory = subject.inventory();
        List<Device> devices = new ArrayList<>();
        for (Roadm roadm : inventory.roadms().values()) {
            devices.add(checked(
                    new Device(roadm.name(), subject.place(roadm)),
                    roadm.platform().name(),
                    roadm.platform().namePattern(),
                    roadm.platform().nameRule()));
        }
        for (Router router : inventory.routers().values()) {
            devices.add(checked(
                    new Device(router.name(), subject.place(router)),
                    router.platform().name(),
                    router.platform().namePattern(),
                    router.platform().nameRule()));
            checkAgainstSites(router);
        }
        checkFileNames(devices);
    }

    private static Device checked(Device device, String platform, String pattern, String rule) {
        // A name that no file can have has been reported already.
        if (Types.FILE_NAME.accepts(device.name()) && !device.name().matches(pattern)) {
            device.place()
                    .report(Code.BAD_NAME, platform + " cannot take the name " + quote(device.name()), "use " + rule);
        }
        return device;
    }

    private void checkAgainstSites(Router router) {
        Site namesake = subject.inventory().sites().get(router.name());
        if (namesake != null && !subject.routersAt(namesake.name()).equals(List.of(router))) {
            subject.place(router)
                    .report(
                            Code.NAME_CLASH,
                            "router " + quote(router.name()) + " has the name of the site at " + subject.place(namesake)
                                    + ", so a demand could mean either",
                            "rename the router; only a site's sole router may share its name");
        }
    }

    private static void checkFileNames(List<Device> devices) {
        Map<String, Device> byFile = new HashMap<>();
        for (Device device : devices) {
            Device other = byFile.putIfAbsent(device.name().toLowerCase(Locale.ROOT), device);
            if (other != null) {
                reportClash(device, other, "rename one; on macOS and Windows, file names ignore case");
            }
        }
        for (Device device : devices) {
            Device other = byFile.get(device.name()
                    .substring(0, Math.max(0, device.name().lastIndexOf('.')))
                    .toLowerCase(Locale.ROOT));
            if (other != null) {
                reportClash(device, other, "rename one; a device's further files are called NAME.PART");
            }
        }
    }

    private static void reportClash(Device device, Device other, String fix) {
        device.place()
                .report(
                        Code.NAME_CLASH,
                        "the config of " + quote(device.name()) + " could overwrite that of " + quote(other.name())
                                + " at " + other.place(),
                        fix);
    }
}
