package org.pifactor.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds the voltages of a network's free nodes. Each in turn, the one with the fewest neighbours first, is replaced by
 * conductances between those neighbours (the star-mesh transform). A ladder or a tree so takes time in step with its
 * size. Conductances are only added, never subtracted, so values that are decades apart lose no digits.
 */
final class ResistorNetwork {
    /** No board's network comes near this, and one that did would take time as the cube of its size. */
    private static final int MOST_NEIGHBOURS = 100;

    private record Waiting(int neighbours, int node) {}

    private final List<Map<Integer, Double>> between = new ArrayList<>();
    private final double[] toSources;

    /** What the sources would drive into each node if it were at 0 V. */
    private final double[] current;

    ResistorNetwork(int nodes) {
        toSources = new double[nodes];
        current = new double[nodes];
        for (int i = 0; i < nodes; i++) {
            between.add(new HashMap<>(4));
        }
    }

    void connect(int one, int other, double ohms) {
        if (one != other) {
            between.get(one).merge(other, 1 / ohms, Double::sum);
            between.get(other).merge(one, 1 / ohms, Double::sum);
        }
    }

    void feed(int node, double volts, double ohms) {
        toSources[node] += 1 / ohms;
        current[node] += volts / ohms;
    }

    /** Empty if some node is fed by no source, or the network is too dense. To be called once. */
    Optional<double[]> solve() {
        int size = between.size();
        PriorityQueue<Waiting> queue =
                new PriorityQueue<>(Comparator.comparingInt(Waiting::neighbours).thenComparingInt(Waiting::node));
        for (int node = 0; node < size; node++) {
            queue.add(new Waiting(between.get(node).size(), node));
        }
        int[] order = new int[size];
        double[] total = new double[size];
        int done = 0;
        while (done < size) {
            Waiting next = queue.remove();
            int node = next.node();
            Map<Integer, Double> star = between.get(node);
            if (total[node] > 0 || next.neighbours() != star.size()) {
                continue;
            }
            total[node] = toSources[node];
            star.values().forEach(conductance -> total[node] += conductance);
            if (!(total[node] > 0 && Double.isFinite(total[node])) || star.size() > MOST_NEIGHBOURS) {
                return Optional.empty();
            }
            remove(node, total[node]);
            star.keySet()
                    .forEach(other -> queue.add(new Waiting(between.get(other).size(), other)));
            order[done++] = node;
        }
        double[] volts = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            int node = order[i];
            double driven = current[node];
            for (Map.Entry<Integer, Double> arm : between.get(node).entrySet()) {
                driven += arm.getValue() * volts[arm.getKey()];
            }
            volts[node] = driven / total[node];
        }
        return Optional.of(volts);
    }

    /** The node keeps its own arms, from which its voltage is found afterwards. */
    private void remove(int node, double total) {
        Map<Integer, Double> star = between.get(node);
        star.forEach((one, conductance) -> {
            double share = conductance / total;
            Map<Integer, Double> arms = between.get(one);
            arms.remove(node);
            toSources[one] += share * toSources[node];
            current[one] += share * current[node];
            star.forEach((other, far) -> {
                if (!other.equals(one)) {
                    arms.merge(other, share * far, Double::sum);
                }
            });
        });
    }
}
