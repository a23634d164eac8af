//! What headings and labels mean, in English, Russian and German, with those of Odoo, ERPNext, Business Central and SAP.

use std::sync::LazyLock;

use Role::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Machine,
    Duration,
    /// The operation's number.
    Order,
    /// The operation's name.
    Name,
    Product,
    Setup,
    /// Waiting, queueing and moving.
    Wait,
    /// Machines at a station.
    Capacity,
    Batch,
    /// Known to be nothing that a route needs, though it may look like it.
    Other,
}

/// A role, and how far down the list of choices for it a heading is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meaning {
    pub role: Role,
    pub rank: u8,
}

/// The first rule that fits counts. A pattern is a run of words, where `*` stands for the rest of a word and a leading
/// `=` asks for the whole heading.
const RULES: &[(Role, u8, &str)] = &[
    (Other, 0, "cost*|price*|rate|date|start*|end|finish*|next|previous|cumul*|computation|efficiency|fixed time|mode"),
    (
        Other,
        0,
        "per hour|per minute|pcs h|throughput|speed|comment*|note|notes|remark*|link code|operation code|created",
    ),
    (Other, 0, "updated|modified|timestamp|utili*|availab*|scrap|yield|id external|external id|tool no|deviation"),
    (Other, 0, "*kosten*|*preis|*satz|*datum|beginn|ende|berechnung|*berechnung|bemerkung*|nachste*|vorherige*|stk h"),
    (Other, 0, "стоимост*|себестоимост*|цена|расцен*|тариф*|дата|начал*|окончани*|примечани*|комментари*|разряд*"),
    (Other, 0, "производительност*|шт ч|шт час|код операции|следующ*|предыдущ*|вычислени*|расчет длительности|фонд"),
    (Setup, 0, "setup*|set up|changeover|change over|teardown|cleanup|cleaning time|preparation|=stime|=vgw01"),
    (Setup, 0, "rustz*|ruestz*|*rusten|*ruesten|=tr|*наладк*|подготовит*|подготовки|тпз|tпз|т пз|t пз|п з|настройки"),
    (Wait, 0, "wait*|queue*|move time|transport*|transfer time|wartezeit|liegezeit|ubergangszeit"),
    (Wait, 0, "ожидани*|пролежив*|транспорт*|перемещени*|передачи|очеред* время|время в очереди"),
    (Capacity, 0, "capacit*|parallel*|concurrent|of machines|machine count|machine qty|machine quantity|servers"),
    (
        Capacity,
        0,
        "of stations|of workstations|splits|*kapazitat*|anzahl maschinen|maschinenanzahl|anzahl der maschinen",
    ),
    (Capacity, 0, "станков|машин|параллельн*|количество оборудования|кол во оборудования|единиц оборудования|мощност*"),
    (Duration, 3, "total|lead time|elapsed|gesamt*|durchlaufzeit|общее|общая|итого|всего|калькуляционное|тшт к|тшк"),
    (Duration, 2, "labor|labour|personzeit|personalzeit|вспомогательное|=vgw03|трудоемкост*"),
    (
        Duration,
        0,
        "run time|runtime|=run|run min*|run sec*|run h|run hrs|run hours|cycle time|cycletime|time cycle manual|processing time|process time|proc time",
    ),
    (Duration, 0, "operation time|op time|machine time|machining time|manual duration|default duration|=ptime|=vgw02"),
    (
        Duration,
        0,
        "time run|bearbeitungszeit|stuckzeit|stueckzeit|maschinenzeit|zykluszeit|taktzeit|manuelle dauer|=te",
    ),
    (
        Duration,
        0,
        "=processing|standarddauer|время операции|время обработки|время выполнения|время работы|штучное|тшт|tшт|т шт|t шт",
    ),
    (
        Duration,
        1,
        "duration*|time|times|*dauer|*zeit|zeiten|время|времени|длительност*|продолжительност*|=p|=p i|=pi|=t",
    ),
    (Duration, 2, "minutes|mins|hours|hrs|seconds|secs|minuten|stunden|sekunden|минут*|часы|часов|секунд*|=dur|норма"),
    (Duration, 4, "=min|=h|=hr|=sec|=s|=std|=мин|=ч|=час|=сек"),
    (Batch, 0, "batch*|lot|lots|quantity|qty|send ahead|losgr*|*menge|парти*|количество|кол во|коид|=ен"),
    (Other, 0, "interval|int units|weight|size|diameter|length|gewicht|масса|вес|размер|диаметр"),
    (
        Order,
        0,
        "operation no|operation nr|operation num*|op no|op nr|op num*|oper no|opno|=op|=oper|=stage|=operation|=step",
    ),
    (Order, 0, "step no|step num*|=activity|operation activity|=op ac|=vornr|=vrg|=vorgang|=avo|=afo|=ag|=arbeitsgang"),
    (Order, 0, "vorgangsn*|vorgang nr|arbeitsgangn*|arbeitsgang nr|ag nr|=schritt|no операции|номер операции|no оп*"),
    (Order, 0, "=операция|операция no|операция номер|=опер|=шаг|номер шага|operation seq*|op seq*|routing step"),
    (Order, 1, "seq|sequence|reihenfolge|sequenz|folge|arbeitsfolge|последовательност*|порядок|очередность|step id"),
    (Order, 2, "=no|=nr|=n|=num|=number|=nummer|=номер|=но|п п|lfd nr|=pos|=position|=idx|=i|=order|line no|sr no"),
    (Order, 3, "operation id|op id"),
    (Machine, 2, "machine type|machine group|workstation type|center group|centre group|maschinentyp|maschinengruppe"),
    (Machine, 2, "arbeitsplatzgruppe*|тип оборудования|тип станка|группа оборудования|вид рабочего центра|alternativ*"),
    (
        Machine,
        0,
        "machine|machines|=mach|=m c|=m|=m i|equipment|*maschine|maschinen*|станок|станка|машина|оборудовани*",
    ),
    (Machine, 1, "workstation*|work station*|work cent*|workcent*|work ctr|wrk ctr|=wc|workplace|resource*|station"),
    (
        Machine,
        1,
        "=stnfam|=arbpl|=arb platz|arbeitsplatz*|arbeitsstation|ressource*|betriebsmittel|anlage|arbeitsbereich",
    ),
    (Machine, 1, "рабоч* центр*|рабоч* мест*|рабоч* станци*|=рц|=рм|ресурс*|производственн* центр*|агрегат"),
    (Machine, 3, "department|=cell|work cell|=processor|=tool|toolgroup|tool group|abteilung|цех|участок"),
    (Name, 0, "operation|=operations|op name|step|task|activity|process|vorgang*|arbeitsgang*|arbeitsschritt|операци*"),
    (Product, 0, "product*|routing|route|bom|bill of material*|sku|version|variant*|group counter|part no|part number"),
    (
        Product,
        0,
        "produkt*|erzeugnis*|arbeitsplan*|stuckliste|plangruppenzahler|издели*|продукт*|продукци*|спецификаци*",
    ),
    (Product, 0, "part name|item no|item code|item name|маршрут*|техкарта|технологическая карта|верси*|товар*"),
    (Product, 1, "item|part|job|article|=matnr|artikel*|teil|teile*|bauteil|werkstuck|детал*|номенклатур*|артикул|дсе"),
    (Product, 2, "material*|материал|=component|=assembly|=model|=modell"),
    (
        Name,
        1,
        "description|=desc|short text|=name|=ltxa1|beschreibung|bezeichnung|kurztext|наименование|название|описание",
    ),
];

/// Rows that sum up others.
const TOTALS: &str = "total|totals|subtotal|totale|overall|sum|average|mean|summe|gesamt*|insgesamt|zwischensumme|ergebnis|\
                      mittelwert|итог*|всего|сумма|суммарно*|среднее|σ";
/// What may stand beside such a word without making it a name, as in "Total Station".
const BESIDE_TOTALS: &str = "grand|sub|time|duration|run|cycle|processing|route|per|part|min*|h|hours|sec*|zeit|dauer|\
                             общ*|время|по|на|маршруту|детали|деталь|изделию|мин*|ч";
const SIGNATURES: &str = "prepared|approved|checked|exported|generated|printed|page|source|note|notes|erstellt|gepruft|\
                          freigegeben|seite|разраб*|провер*|утвер*|составил|нормир*|контр*|примечани*|страница";
const SETTINGS: &str = "=parts|=quantity|=qty|=batch|=batch size|=lot size|=number of parts|=wip limit|=menge|=losgrosse|\
                        =stuckzahl|=партия|=количество|=размер партии|=число деталеи|=количество деталеи";
const PLACEHOLDERS: &str = "=n a|=na|=nan|=null|=none|=tbd|=no n a|=no ref|=ditto|=dto|=то же|=нет|=н д";
const ALTERNATIVES: &str = "or|oder|или|x2|x3|x4|2x|3x|4x";
const PER_BATCH: &str = "per batch|per lot|per 10*|je 10*|pro 10*|je los|pro los|на партию|партии|на 10*|batch time";

/// A text as lower-case words without marks: `Rüstzeit (Min.)`, `rustzeitMin` and `RUSTZEIT_MIN` are the same.
pub struct Words(Vec<String>);

impl Words {
    pub fn of(text: &str) -> Self {
        const LONGEST_LABEL: usize = 100;
        let (mut spaced, mut previous) = (String::new(), ' ');
        for character in text.chars().take(LONGEST_LABEL) {
            match character {
                '\u{300}'..='\u{36f}' => continue,
                '№' | '#' => spaced.push_str(" no "),
                _ if character.is_ascii_uppercase() && previous.is_ascii_lowercase() => spaced.extend([' ', character]),
                _ => spaced.push(if character.is_alphanumeric() { character } else { ' ' }),
            }
            previous = character;
        }
        let mut words: Vec<String> = folded(&spaced).split_whitespace().map(str::to_owned).collect();
        // Odoo and ERPNext put the name of the child table into each of its headings.
        if words.len() > 1 {
            words.retain(|word| !matches!(word.as_str(), "operations" | "vorgange"));
        }
        if words.len() > 2 && words[..2] == ["operation", "ids"] {
            words.drain(..2);
            words.iter_mut().filter(|word| *word == "name").for_each(|word| *word = "operation".into());
        }
        Self(words)
    }

    pub fn list(&self) -> &[String] {
        &self.0
    }

    /// Every meaning that fits, the likeliest first.
    pub fn meanings(&self) -> impl Iterator<Item = Meaning> {
        static PATTERNS: LazyLock<Vec<Patterns>> =
            LazyLock::new(|| RULES.iter().map(|(_, _, patterns)| Patterns::new(patterns)).collect());
        let fitting = RULES.iter().zip(&*PATTERNS).filter(|(_, patterns)| patterns.fit(&self.0));
        fitting.map(|(&(role, rank, _), _)| Meaning { role, rank })
    }

    pub fn role(&self) -> Option<Role> {
        self.meanings().next().map(|meaning| meaning.role)
    }

    pub fn starts_as_total(&self) -> bool {
        has!(TOTALS, &self.0[..self.0.len().min(2)])
    }

    pub fn is_total(&self) -> bool {
        self.starts_as_total() && self.0.chunks(1).all(|word| has!(TOTALS, word) || has!(BESIDE_TOTALS, word))
    }

    pub fn is_signature(&self) -> bool {
        has!(SIGNATURES, &self.0[..self.0.len().min(1)])
    }

    /// The label of a number that is about the whole batch.
    pub fn is_setting(&self) -> bool {
        has!(SETTINGS, &self.0)
    }

    /// A word for "nothing".
    pub fn is_placeholder(&self) -> bool {
        has!(PLACEHOLDERS, &self.0)
    }

    pub fn names_several(&self) -> bool {
        self.0.len() > 1 && has!(ALTERNATIVES, &self.0)
    }

    pub fn is_per_batch(&self) -> bool {
        has!(PER_BATCH, &self.0)
    }
}

macro_rules! has {
    ($patterns:ident, $words:expr) => {{
        static PATTERNS: LazyLock<Patterns> = LazyLock::new(|| Patterns::new($patterns));
        PATTERNS.fit($words)
    }};
}
use has;

fn folded(text: &str) -> String {
    let fold = |character| match character {
        'ä' => 'a',
        'ö' => 'o',
        'ü' => 'u',
        'ё' => 'е',
        'й' => 'и',
        other => other,
    };
    text.to_lowercase().replace('ß', "ss").chars().map(fold).collect()
}

struct Patterns(Vec<Pattern>);

struct Pattern {
    is_whole: bool,
    words: Vec<String>,
}

impl Patterns {
    fn new(patterns: &str) -> Self {
        let pattern = |text: &str| Pattern {
            is_whole: text.starts_with('='),
            words: text.trim_start_matches('=').split(' ').map(str::to_owned).collect(),
        };
        Self(folded(patterns).split('|').map(pattern).collect())
    }

    fn fit(&self, words: &[String]) -> bool {
        self.0.iter().filter(|pattern| !pattern.is_whole || pattern.words.len() == words.len()).any(|pattern| {
            let fits = |run: &[String]| pattern.words.iter().zip(run).all(|(wanted, word)| word_fits(wanted, word));
            words.windows(pattern.words.len()).any(fits)
        })
    }
}

fn word_fits(wanted: &str, word: &str) -> bool {
    match wanted.as_bytes() {
        [b'*', .., b'*'] => word.contains(wanted.trim_matches('*')),
        [b'*', end @ ..] => word.as_bytes().ends_with(end),
        [start @ .., b'*'] => word.as_bytes().starts_with(start),
        _ => word == wanted,
    }
}

pub fn has_cyrillic(text: &str) -> bool {
    text.contains(|character| matches!(character, '\u{400}'..='\u{4ff}'))
}
