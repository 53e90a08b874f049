package org.pifactor.bom.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pifactor.text.Node;

/** The headings and other words of parts lists, from words.json. */
public final class Words {
    private record Meaning(Role role, int rank) {}

    private static final int LONGEST_HEADING = 80;
    private static final Pattern ASIDE = Pattern.compile("[(\\[（/].*|, .{1,4}$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[ _.,/()\\[\\]-]|(?<=[a-z]{2})(?=[A-Z])");
    private static final Pattern LAST_DIGIT = Pattern.compile("(?<=\\D{3})\\d$");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\p{ASCII}]");
    private static final Pattern LATIN = Pattern.compile("[a-z]");
    private static final int MEANINGS_REMEMBERED = 2000;
    private static final Map<String, Optional<Meaning>> MEANINGS = new ConcurrentHashMap<>();
    private static final Node DATA = load();
    private static final Map<String, Meaning> HEADINGS = headings();
    private static final Set<String> MAY_HOLD_DESIGNATORS = folded("may_hold_designators");
    private static final Set<String> USEFUL = folded("useful_fragments");
    private static final Set<String> USELESS = folded("useless_fragments");

    private static final Set<String> DESCRIBING = folded("describing_fragments");
    private static final Set<String> NOT_DESCRIBING = folded("not_describing_fragments");
    private static final Set<String> IN_USE = folded("in_use_fragments");
    private static final Set<String> NAMELESS = folded("nameless");
    private static final Set<String> NEVER_QUANTITY = folded("never_quantity");

    public static final Set<String> SHARED_WITH_ECAD = set(DATA, "shared_with_ecad");

    public static final Set<String> PLACEHOLDERS = set(DATA, "placeholders");
    static final Set<String> PIECES = set(DATA, "pieces");
    public static final Set<String> YES = set(DATA, "yes");
    public static final Set<String> NO = set(DATA, "no");
    public static final Set<String> MOUNTED = set(DATA, "mounted");
    public static final Set<String> FOOTERS = set(DATA, "footers");
    public static final Set<String> TOTALS = set(DATA, "totals");
    public static final Set<String> COUNTED_THINGS = set(DATA, "counted_things");
    public static final Set<String> GROUP_TITLES = set(DATA, "group_titles");
    static final Set<String> JOINING = folded("joining_words");
    static final Map<String, String> UNIT_SPELLINGS = DATA.get("unit_spellings").fields().entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, spelling -> spelling.getValue().text()));
    private static final Set<String> ASSEMBLIES = set(DATA, "assembly_words");
    private static final Set<String> OTHER_LISTS = folded("other_lists");
    private static final Set<String> VAGUE = folded("vague_headings");
    private static final Set<String> WRAPPING = folded("wrapping_headings");
    private static final Phrases<Meaning> MAKERS_NUMBER = makersNumber();
    public static final Set<String> REPEATED_LISTINGS = folded("repeated_listings");

    private Words() {}

    private static Node load() {
        try (InputStream in = Objects.requireNonNull(Words.class.getResourceAsStream("words.json"))) {
            return Node.json("words.json", new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Meaning> headings() {
        Map<String, Meaning> headings = new HashMap<>();
        DATA.get("headings").fields().forEach((role, words) -> {
            List<String> texts = words.texts();
            for (int i = 0; i < texts.size(); i++) {

                headings.put(fold(texts.get(i)), new Meaning(Role.valueOf(role.toUpperCase(Locale.ROOT)), i));
            }
        });
        return headings;
    }

    /** Any word for the maker beside any word for a number, as in "Manuf reference". */
    private static Phrases<Meaning> makersNumber() {
        Phrases<Meaning> phrases = new Phrases<>();
        DATA.texts("maker_words").forEach(word -> phrases.addWord("maker", word));
        DATA.texts("number_words").forEach(word -> phrases.addWord("number", word));
        phrases.add("{maker} {number}", new Meaning(Role.PART_NUMBER, 2));
        return phrases;
    }

    private static Set<String> set(Node holder, String key) {
        return holder.texts(key).stream().map(Words::lower).collect(Collectors.toUnmodifiableSet());
    }

    private static Set<String> folded(String key) {
        return DATA.texts(key).stream().map(Words::fold).collect(Collectors.toUnmodifiableSet());
    }

    public static Set<String> notFitted(String key) {
        return set(DATA.get("not_fitted"), key);
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Only the letters and digits, in lower case and without accents; the number sign reads "no". */
    public static String fold(String text) {
        String spelt = Normalizer.normalize(text.replace("#", "no"), Normalizer.Form.NFKD);
        StringBuilder folded = new StringBuilder(spelt.length());
        for (int at = 0; at < spelt.length(); at += Character.charCount(spelt.codePointAt(at))) {
            if (Character.isLetterOrDigit(spelt.codePointAt(at))) {
                folded.appendCodePoint(spelt.codePointAt(at));
            }
        }
        return lower(folded.toString());
    }

    /** The words of a heading, each folded; a capital after a small letter starts one. */
    public static List<String> split(String heading) {
        return Stream.of(BETWEEN_WORDS.split(heading, -1)).map(Words::fold).toList();
    }

    public static Optional<Role> role(String heading) {
        return meaning(heading).map(Meaning::role);
    }

    /** Of two headings for one role, the one of lower rank is used. */
    public static int rank(String heading) {
        return meaning(heading).map(Meaning::rank).orElse(Integer.MAX_VALUE);
    }

    /** The search for the header row asks about each cell of the first rows several times. */
    private static Optional<Meaning> meaning(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        if (MEANINGS.size() > MEANINGS_REMEMBERED) {
            MEANINGS.clear();
        }
        return MEANINGS.computeIfAbsent(heading, Words::lookUp);
    }

    /** Tries the heading whole, then without its number or what follows a bracket or a slash, then each half of one in two languages. */
    private static Optional<Meaning> lookUp(String heading) {
        String whole = fold(heading);
        String bare = fold(ASIDE.matcher(heading).replaceFirst(""));
        List<String> forms = List.of(
                heading.startsWith("#") && whole.length() > 2 ? whole.substring(2) : whole,
                LAST_DIGIT.matcher(whole).replaceFirst(""),
                bare,
                BEYOND_ASCII.matcher(whole).replaceAll(""),
                LATIN.matcher(whole).replaceAll(""));
        return forms.stream()
                .flatMap(form -> HEADINGS.containsKey(form)
                        ? Stream.of(HEADINGS.get(form))
                        : MAKERS_NUMBER.find(form.equals(whole) ? heading : form).stream())
                .findFirst();
    }

    /** Whether a column numbers the part itself, unlike "MPN 2", which numbers an alternative. */
    public static boolean isOwnNumber(String heading) {
        Role role = role(heading).orElse(Role.UNUSED);
        return (role == Role.PART_NUMBER || role == Role.STOCK_NUMBER) && !heading.matches(".*[2-9]");
    }

    public static boolean mayHoldDesignators(String heading) {
        return MAY_HOLD_DESIGNATORS.contains(fold(heading));
    }

    /** Whether a heading only numbers its column, as KiCad's "Field2" does. */
    public static boolean isNameless(String heading) {
        return NAMELESS.contains(fold(heading).replaceFirst("\\d{1,2}$", ""));
    }

    public static boolean mayDescribe(String heading) {
        return DESCRIBING.stream().anyMatch(fold(heading)::contains)
                && NOT_DESCRIBING.stream().noneMatch(fold(heading)::contains);
    }

    /** A sheet's number is mostly 1, and so agrees with single designators. */
    public static boolean isNeverQuantity(String heading) {
        return NEVER_QUANTITY.stream().anyMatch(fold(heading)::contains);
    }

    public static boolean isUseful(String heading) {
        return USEFUL.stream().anyMatch(fold(heading)::contains) && !isUseless(heading);
    }

    /** Whether a heading has a word that no data sheet puts on a limit, as it does "operating". */
    public static boolean saysInUse(String heading) {
        return IN_USE.stream().anyMatch(fold(heading)::contains);
    }

    /** Whether a heading is about money, links or the like. */
    public static boolean isUseless(String heading) {
        return USELESS.stream().anyMatch(fold(heading)::contains);
    }

    /** Whether a heading for the count or the fitting has other everyday meanings, as "Load" and "Level" do. */
    public static boolean isVague(String heading) {
        return VAGUE.contains(fold(heading));
    }

    /** Whether a heading is that of a printed form, whose text wraps onto the rows below. */
    public static boolean wraps(String heading) {
        return WRAPPING.contains(fold(heading));
    }

    public static boolean namesAssembly(String text) {
        String lower = lower(text);
        return ASSEMBLIES.stream().anyMatch(lower::contains);
    }

    /** Whether a sheet's name says that its parts are not this design's, as "Removed" or "Alternates" do. */
    public static boolean namesOtherList(String sheet) {
        return OTHER_LISTS.stream().anyMatch(fold(sheet)::contains);
    }
}
