package dev.lightloom.planner.allocation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values of which no two holders may have the same. Claims are collected and then settled together: stated values,
 * then deployed ones, then new ones. A new value is one that the deployed plan does not use, as long as there is any,
 * so that what is new can be brought up before what is old is torn down.
 */
final class Pool<V> {
    private final Occupancy<V> taken;
    private final Occupancy<V> deployed;
    private final List<Claim> claims = new ArrayList<>();

    Pool(Supplier<Occupancy<V>> occupancy) {
        taken = occupancy.get();
        deployed = occupancy.get();
    }

    /** A pool in which only equal values clash. */
    static <V> Pool<V> ofDistinct() {
        return new Pool<>(() -> Occupancy.by(value -> value));
    }

    /** One holder's wish for a value. */
    final class Claim {
        private final String holder;
        private final Stock stock;
        private @Nullable V previous;
        private @Nullable V value;

        private Claim(String holder, Stock stock) {
            this.holder = holder;
            this.stock = stock;
        }

        Claim stated(@Nullable V stated) {
            if (stated != null) {
                value = stated;
                taken.add(stated);
            }
            return this;
        }

        /** Offers the deployed value, which the caller has found to be still legal. */
        Claim keeping(Optional<V> legal) {
            previous = legal.orElse(null);
            return this;
        }

        V value() {
            return requireNonNull(value, holder);
        }

        private void take(V candidate) {
            if (taken.isFree(candidate)) {
                value = candidate;
                taken.add(candidate);
            }
        }
    }

    /** A sequence from which new values are drawn. */
    final class Stock {
        private final int size;
        private final IntFunction<V> values;
        private int nextUnused;
        private int nextFree;

        private Stock(int size, IntFunction<V> values) {
            this.size = size;
            this.values = values;
        }

        Claim claim(String holder) {
            Claim claim = new Claim(holder, this);
            claims.add(claim);
            return claim;
        }

        /** The holder of every claim on this stock, once for each claim. */
        List<String> holders() {
            return claims.stream()
                    .filter(claim -> claim.stock.equals(this))
                    .map(claim -> claim.holder)
                    .toList();
        }

        int unmet() {
            return (int) claims.stream()
                    .filter(claim -> claim.stock.equals(this) && claim.value == null)
                    .count();
        }

        private void serve(Claim claim) {
            while (claim.value == null && nextUnused < size) {
                V candidate = values.apply(nextUnused++);
                if (deployed.isFree(candidate)) {
                    claim.take(candidate);
                }
            }
            while (claim.value == null && nextFree < size) {
                claim.take(values.apply(nextFree++));
            }
        }
    }

    Stock stock(int size, IntFunction<V> values) {
        return new Stock(size, values);
    }

    /** Notes a value of the deployed plan, whether or not its holder survives. */
    void markDeployed(V value) {
        deployed.add(value);
    }

    void settle() {
        for (Claim claim : claims) {
            if (claim.value == null && claim.previous != null) {
                claim.take(claim.previous);
            }
        }
        claims.forEach(claim -> claim.stock.serve(claim));
    }
}
