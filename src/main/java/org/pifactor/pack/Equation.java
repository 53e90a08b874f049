package org.pifactor.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.pifactor.design.InputException;
import org.pifactor.text.Names;

/**
 * Arithmetic on symbols and numbers. A model's has only sums, products and quotients, which every report can rework; a
 * formula's has differences, powers, exp, ln and chi2 too.
 */
public final class Equation {
    private static final int LONGEST = 2000;
    private static final int DEEPEST = 50;
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of("exp", Math::exp, "ln", Math::log);

    private final String text;
    private final boolean formula;
    private final List<String> symbols = new ArrayList<>();
    private final ToDoubleFunction<double[]> root;
    private int at;

    /** A model's. Throws an {@link InputException} that names the character at fault. */
    public Equation(String text) {
        this(text, false);
    }

    static Equation ofFormula(String text) {
        return new Equation(text, true);
    }

    private Equation(String text, boolean formula) {
        this.text = text;
        this.formula = formula;
        if (text.length() > LONGEST) {
            throw fault("at most " + LONGEST + " characters");
        }
        root = sum(0);
        if (at < text.length()) {
            throw fault(formula ? "an operator" : "+, * or /");
        }
    }

    public String text() {
        return text;
    }

    /** In order of first use. */
    public List<String> symbols() {
        return symbols;
    }

    /** The values are those of {@link #symbols}, in that order. */
    public double evaluate(double[] values) {
        return root.applyAsDouble(values);
    }

    private ToDoubleFunction<double[]> sum(int depth) {
        ToDoubleFunction<double[]> sum = product(depth);
        while (true) {
            boolean plus = take('+');
            if (!plus && !(formula && take('-'))) {
                return sum;
            }
            ToDoubleFunction<double[]> left = sum;
            ToDoubleFunction<double[]> right = product(depth);
            sum = plus
                    ? values -> left.applyAsDouble(values) + right.applyAsDouble(values)
                    : values -> left.applyAsDouble(values) - right.applyAsDouble(values);
        }
    }

    private ToDoubleFunction<double[]> product(int depth) {
        ToDoubleFunction<double[]> product = power(depth);
        while (true) {
            boolean times = take('*');
            if (!times && !take('/')) {
                return product;
            }
            ToDoubleFunction<double[]> left = product;
            ToDoubleFunction<double[]> right = power(depth);
            product = times
                    ? values -> left.applyAsDouble(values) * right.applyAsDouble(values)
                    : values -> left.applyAsDouble(values) / right.applyAsDouble(values);
        }
    }

    /** As in mathematics, -a^b is -(a^b), and a^b^c is a^(b^c). */
    private ToDoubleFunction<double[]> power(int depth) {
        boolean allowed = formula && depth < DEEPEST;
        if (allowed && take('-')) {
            ToDoubleFunction<double[]> negated = power(depth + 1);
            return values -> -negated.applyAsDouble(values);
        }
        ToDoubleFunction<double[]> base = operand(depth);
        if (!allowed || !take('^')) {
            return base;
        }
        ToDoubleFunction<double[]> exponent = power(depth + 1);
        return values -> Math.pow(base.applyAsDouble(values), exponent.applyAsDouble(values));
    }

    private ToDoubleFunction<double[]> bracketed(int depth) {
        ToDoubleFunction<double[]> inner = sum(depth + 1);
        if (!take(')')) {
            throw fault("a closing bracket");
        }
        return inner;
    }

    private ToDoubleFunction<double[]> operand(int depth) {
        if (depth < DEEPEST && take('(')) {
            return bracketed(depth);
        }
        Matcher symbol = SYMBOL.matcher(text).region(at, text.length());
        if (symbol.lookingAt()) {
            at = symbol.end();
            DoubleUnaryOperator function = FUNCTIONS.get(symbol.group());
            if (formula && function != null && depth < DEEPEST && take('(')) {
                ToDoubleFunction<double[]> argument = bracketed(depth);
                return values -> function.applyAsDouble(argument.applyAsDouble(values));
            }
            if (formula && symbol.group().equals("chi2") && depth < DEEPEST && take('(')) {
                return chiSquare(depth);
            }
            if (!symbols.contains(symbol.group())) {
                symbols.add(symbol.group().intern());
            }
            int index = symbols.indexOf(symbol.group());
            return values -> values[index];
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw fault(formula ? "a symbol or a number" : "a factor or a number");
        }
        at = number.end();
        double constant = Double.parseDouble(number.group());
        return values -> constant;
    }

    /** {@code chi2(p, n)} is the p quantile of the chi-square distribution with n degrees of freedom. */
    private ToDoubleFunction<double[]> chiSquare(int depth) {
        ToDoubleFunction<double[]> probability = sum(depth + 1);
        if (!take(',')) {
            throw fault("a comma");
        }
        ToDoubleFunction<double[]> degrees = bracketed(depth);
        return values -> {
            double p = probability.applyAsDouble(values);
            double n = degrees.applyAsDouble(values);
            return p >= 0 && p <= 1 && n > 0 && Double.isFinite(n)
                    ? ChiSquaredDistribution.of(n).inverseCumulativeProbability(p)
                    : Double.NaN;
        };
    }

    private boolean take(char sign) {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private InputException fault(String expected) {
        return new InputException("the equation " + Names.quote(text) + " needs " + expected + " at character "
                + (at + 1) + "; it may hold "
                + (formula ? "symbols, numbers, +, -, *, /, ^, exp(), ln(), chi2(p, n)" : "factors, numbers, +, *, /")
                + " and brackets");
    }
}
