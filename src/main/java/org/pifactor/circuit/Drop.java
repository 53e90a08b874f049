package org.pifactor.circuit;

import java.util.List;
import org.pifactor.result.Value;

/**
 * The voltage across a part.
 *
 * @param path such as "from +3V3, through FB2, to GND"; for a bound, the rails that its nets stay between
 * @param evidence the nets and parts that it rests on
 */
public record Drop(double volts, String path, List<Value> evidence) {}
