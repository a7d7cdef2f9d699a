package dev.lightloom.render.router;

import dev.lightloom.inventory.Adoption;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.LabelBlock;
import dev.lightloom.inventory.ListedEnd;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.TiLfaSettings;
import dev.lightloom.inventory.TiLfaSupport;
import dev.lightloom.platform.Platform;
import dev.lightloom.render.router.SegmentRouting.TiLfa;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells out for templates the TI-LFA that the verifier counts on. */
record SegmentSettings(PlannedBackbone backbone) {
    private static final String SECTION = "segments";

    /** Long enough for the slowest router of a backbone to converge, and within every platform's range. */
    private static final int DELAY_MS = 5000;

    @Nullable
    SegmentRouting of(Router router, Platform platform, List<RouterInterface> interfaces) {
        if (!appliesTo(router)) {
            return null;
        }
        // A descriptor that lists its own sections would otherwise give a config without any repair.
        if (platform.files().values().stream().noneMatch(file -> file.sections().contains(SECTION))) {
            throw PlannedBackbone.misfit(router.name() + " runs " + platform.name()
                    + ", whose descriptor lacks the section '" + SECTION + "' that TI-LFA needs; add it to 'sections'");
        }
        List<TiLfa> own = interfaces.stream()
                .flatMap(iface -> Stream.ofNullable(iface.tiLfa()))
                .toList();
        boolean shared = own.size() < interfaces.size();
        if (shared && !own.isEmpty() && router.platform().has(RouterPlatform.Trait.ROUTER_WIDE_TI_LFA)) {
            throw PlannedBackbone.misfit(
                    router.name() + " runs " + platform.name()
                            + ", which has TI-LFA on all interfaces or on none; state the same 'fast_reroute' and 'avoids' for each");
        }
        TiLfaSupport support = router.platform().tiLfaOrUnknown();
        boolean costs =
                support.srlgs() == TiLfaSupport.Srlgs.COST && own.stream().anyMatch(TiLfa::srlg);
        return new SegmentRouting(
                node(router),
                siteSid(router),
                !own.isEmpty(),
                shared,
                support.labels(),
                costs ? TiLfaSupport.SRLG_COST : null,
                DELAY_MS);
    }

    @Nullable
    TiLfa of(Router router, ListedEnd.Configured today) {
        if (!appliesTo(router) || router.adoption().keepsAlternates() || TiLfaSettings.isLeftAlone(router, today)) {
            return null;
        }
        TiLfaSettings settings = TiLfaSettings.planned(backbone.inventory(), router, today);
        boolean srlg = settings.srlgs() == TiLfaSupport.Srlgs.OWN_LINKS || settings.srlgs() == TiLfaSupport.Srlgs.COST;
        return new TiLfa(
                settings.node(),
                srlg,
                today.avoids().stream()
                        .map(avoid -> avoid == ListedEnd.Avoid.NODE_ONLY ? ListedEnd.Avoid.NODE : avoid)
                        .filter(avoid -> avoid == ListedEnd.Avoid.NODE ? !settings.node() : !srlg)
                        .distinct()
                        .toList());
    }

    private boolean appliesTo(Router router) {
        return backbone.protection() == Design.Protection.TI_LFA && router.manages(Adoption.Part.PROTECTION);
    }

    private SegmentRouting.@Nullable Node node(Router router) {
        Adoption adoption = router.adoption();
        if (adoption.hasSegmentRouting() && !adoption.managesAll()) {
            return null;
        }
        LabelBlock block = backbone.inventory().igp().labelBlock();
        return new SegmentRouting.Node(
                sid(backbone.identity(router.name()).nodeSid(), router.name()),
                block.first(),
                block.last(),
                block.size(),
                router.manages(Adoption.Part.INTERFACES) ? null : adoption.loopbackInterface());
    }

    private @Nullable Integer siteSid(Router router) {
        if (!router.manages(Adoption.Part.INTERFACES) || !router.manages(Adoption.Part.IGP)) {
            return null;
        }
        return backbone.plan().sites().stream()
                .filter(site -> site.name().equals(router.site()))
                .findFirst()
                .map(site -> sid(site.sid(), site.name()))
                .orElse(null);
    }

    private static int sid(@Nullable Integer sid, String owner) {
        if (sid == null) {
            throw PlannedBackbone.misfit("it has no SID for " + owner);
        }
        return sid;
    }
}
