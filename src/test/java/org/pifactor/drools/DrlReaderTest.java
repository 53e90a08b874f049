package org.pifactor.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pifactor.design.InputException;
import org.pifactor.text.BytesIn;
import org.pifactor.text.BytesOut;

class DrlReaderTest {
    private static final String FILE = """
            agenda-group "check"
            TOP
            rule "a" @source("b")
            when
                $part : Part(type == "capacitor")
                MORE
            then
                ACTION
            end
            END
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TOP    | activation-group "g"              | 2  | would keep some rules from firing
            TOP    | ruleflow-group "g"                | 2  | would keep some rules from firing
            TOP    | enabled false                     | 2  | would keep some rules from firing
            TOP    | lock-on-active                    | 2  | would keep some rules from firing
            TOP    | date-effective "01-Jan-2090"      | 2  | would keep some rules from firing
            TOP    | global java.util.List seen;       | 2  | holds only
            TOP    | declare Part @role(event) end     | 2  | holds only
            TOP    | query "q" Part() end              | 2  | holds only
            TOP    | this is prose                     | 2  | is not expected here
            END    | agenda-group "stress"             | 10 | one agenda-group line
            END    | rule b salience 1 when Part() then end | 10 | rank decides
            END    | rule b agenda-group "check" when Part() then end | 10 | rank decides
            END    | rule b extends "a" when Part() then end | 10 | rank decides
            END    | rule b when then end              | 10 | matches one Part
            END    | rule b when not Part() then end   | 10 | matches one Part
            END    | rule b when Object() then end     | 10 | starts with Part
            END    | rule b @basis("page") @basis("own") when Part() then end | 10 | stands twice
            END    | rule b @source(page 3) when Part() then end | 10 | a text in quotes
            MORE   | Part(type == "diode")             | 6  | matches one Part
            MORE   | String() from $part.list("a")     | 6  | matches one Part
            MORE   | or $part : Part()                 | 5  | matches one Part
            ACTION | drools.halt();                    | 8  | would disturb the other rules
            ACTION | delete($part);                    | 8  | would disturb the other rules
            ACTION | update($part);                    | 8  | would disturb the other rules
            ACTION | insert("a fact");                 | 8  | would disturb the other rules
            ACTION | $part.note("open);                | 8  | a quote is not closed
            """)
    void whatCannotBeHonouredIsRefusedByLine(String place, String written, int line, String remedy) {
        String text = FILE.replace(place, written).replaceAll("TOP|MORE|ACTION|END", "");

        assertThatThrownBy(() -> DrlReader.read("r.drl", text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("r.drl, line " + line)
                .hasMessageContaining(remedy);
    }

    @Test
    void aRuleIsFoundHoweverItIsLaidOutAndItsOutlineSurvivesTheBuild() {
        DrlOutline outline = DrlReader.read("r.drl", """
                package com.acme;
                agenda-group "stress, count"; no-loop
                /* rule "commented out" when Part() then end */ rule Bare @source("a \\"b\\"") @exceptionTo("x", "y")
                when Part(type == "a", /* why */ has("b")) then note("update(end)"); end rule 'next' when Part() then end
                """);

        assertThat(outline.stages()).isEqualTo("stress, count");
        assertThat(outline.rules()).extracting(DrlOutline.Entry::name).containsExactly("Bare", "next");
        assertThat(outline.rules()).extracting(DrlOutline.Entry::line).containsExactly(3, 4);
        assertThat(outline.rules().get(0).constraints()).containsExactly("type == \"a\"", "has(\"b\")");
        assertThat(outline.rules().get(0).annotations())
                .containsEntry("source", List.of("a \"b\""))
                .containsEntry("exceptionTo", List.of("x", "y"));
        BytesOut stored = new BytesOut();
        outline.write(stored);
        assertThat(DrlOutline.read(new BytesIn(stored.toBytes()))).isEqualTo(outline);
    }
}
