package org.pifactor.drools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.drools.compiler.builder.impl.CompositeBuilderConfiguration;
import org.drools.compiler.builder.impl.KnowledgeBuilderConfigurationFactories;
import org.drools.core.BaseConfigurationFactories;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.internal.builder.KnowledgeBuilderConfiguration;
import org.kie.internal.conf.CompositeBaseConfiguration;
import org.kie.internal.utils.ChainedProperties;
import org.pifactor.facts.Part;

/** The settings that rules run under: Drools' own defaults and a few of ours, and never those of the host program. */
@SuppressWarnings("unchecked") // Drools takes its factories as generic varargs.
final class DroolsSetup {
    static final ClassLoader LOADER = Part.class.getClassLoader();

    private static final Properties SETTINGS = read();

    private DroolsSetup() {}

    static KnowledgeBuilderConfiguration builder() {
        return new CompositeBuilderConfiguration(
                settings(),
                ownLoader(),
                KnowledgeBuilderConfigurationFactories.baseConf,
                KnowledgeBuilderConfigurationFactories.ruleConf,
                KnowledgeBuilderConfigurationFactories.flowConf);
    }

    static KieBaseConfiguration base() {
        return new CompositeBaseConfiguration(
                settings(),
                ownLoader(),
                BaseConfigurationFactories.baseConf,
                BaseConfigurationFactories.ruleConf,
                BaseConfigurationFactories.flowConf);
    }

    static KieSessionConfiguration session() {
        return RuleBaseFactory.newKnowledgeSessionConfiguration(settings(), LOADER);
    }

    private static ClassLoader ownLoader() {
        return ProjectClassLoader.getClassLoader(LOADER, Part.class);
    }

    private static ChainedProperties settings() {
        // A copy, as Drools may write to it.
        return new ChainedProperties().addProperties((Properties) SETTINGS.clone());
    }

    private static Properties read() {
        Properties settings = new Properties();
        try (InputStream defaults =
                RuleBaseFactory.class.getResourceAsStream("/META-INF/kie.default.properties.conf")) {
            if (defaults != null) {
                settings.load(defaults);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Rules read inputs through methods, which property reactivity cannot see.
        settings.setProperty("drools.propertySpecific", "DISABLED");
        // Drools' compiler of conditions runs them again, on a live fact, in another thread, and spoils the audit.
        settings.setProperty("drools.jittingThreshold", "-1");
        // Its indexes let one spelling of a test displace another, and with it that rule.
        settings.setProperty("drools.alphaNodeHashingThreshold", "0");
        settings.setProperty("drools.alphaNodeRangeIndexThreshold", "0");
        // Rules that are compiled in parallel are saved in the order that they finish, which differs between builds.
        settings.setProperty("drools.parallelRulesBuildThreshold", "-1");
        // Each rule base would read and interpret the definitions of work items, which only processes have.
        settings.setProperty("drools.workDefinitions", "");
        // One thread uses a session at a time.
        settings.setProperty("drools.threadSafe", "false");
        return settings;
    }
}
