package org.pifactor.drools;

import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.function.BiPredicate;
import org.drools.base.base.ValueResolver;
import org.drools.base.rule.Declaration;
import org.drools.base.rule.constraint.AlphaNodeFieldConstraint;
import org.kie.api.runtime.rule.FactHandle;

/** A test of a part in Drools' network. Only rules that hold the very same one share a node. */
@SuppressWarnings({"serial", "ExternalizableWithoutPublicNoArgConstructor"}) // Made after loading, and never stored.
final class PartConstraint implements AlphaNodeFieldConstraint {
    private final BiPredicate<FactHandle, ValueResolver> test;
    private final String rule;

    PartConstraint(BiPredicate<FactHandle, ValueResolver> test, String rule) {
        this.test = test;
        this.rule = rule;
    }

    @Override
    public boolean isAllowed(FactHandle handle, ValueResolver resolver) {
        try {
            return test.test(handle, resolver);
        } catch (RuntimeException e) {
            throw new RuleBase.ConditionFault(rule, e);
        }
    }

    @Override
    public ConstraintType getType() {
        return ConstraintType.ALPHA;
    }

    @Override
    public Declaration[] getRequiredDeclarations() {
        return new Declaration[0];
    }

    @Override
    public void replaceDeclaration(Declaration old, Declaration replacement) {}

    @Override
    public boolean isTemporal() {
        return false;
    }

    @Override
    public PartConstraint cloneIfInUse() {
        return this;
    }

    /** It is immutable. */
    @Override
    public PartConstraint clone() {
        return this;
    }

    @Override
    public void writeExternal(ObjectOutput out) throws NotSerializableException {
        throw new NotSerializableException(rule);
    }

    @Override
    public void readExternal(ObjectInput in) throws NotSerializableException {
        throw new NotSerializableException(rule);
    }
}
