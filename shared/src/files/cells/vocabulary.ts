/** What headings and labels mean, in the languages that fuel prices are commonly published in. */

/** Lower case, without accents, and with anything between words as one space. */
export function fold(text: string): string {
  return text
    .slice(0, 400)
    .replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .replace(/(?<=\p{sc=Thai})\.(?=\p{sc=Thai})/gu, "")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}%\p{Sc}/]+/gu, " ")
    .trim();
}

/**
 * Matches folded text that holds one of the terms. A term is a whole word; `*` at an end lets the
 * word go on there, and `_` is a space. Scripts that have no spaces match anywhere.
 */
export function terms(list: string): RegExp {
  const patterns = list
    .trim()
    .split(/\s+/)
    .map((term) => {
      const open = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}%\p{Sc}]/u.test(term);
      const start = open || term.startsWith("*") ? "" : "(?<!\\p{L})";
      const end = open || term.endsWith("*") ? "" : "(?!\\p{L})";
      return start + fold(term).replaceAll("$", "\\$") + end;
    });
  return new RegExp(patterns.join("|"), "u");
}

export const YEAR =
  terms(`year* yr yyyy fy *jahr jahr* annee an anno ano anio *jaar ar aar vuosi rok ev
  gj exercice ejercicio exercicio esercizio safra yil год рік έτος tahun 年 년 연도`);
export const MONTH =
  terms(`month* mon mo mm mth *monat monat* mois mese mes maand maned manad kuukausi
  miesiac mesic honap ay luna месяц місяць μήνας bulan period* 月 월`);
export const WEEK = terms(`week* wk woche kw kalenderwoche semaine settimana semana uke vecka uge
  viikko tydzien неделя 週 周`);
export const DAY = terms("day dd tag jour giorno dia dag paiva dzien den gun день 日 일");
export const DATE = terms(`date* *datum data fecha dato tarih tanggal дата period* time* zeit* tid
  title 日付 日期 調査日 年月 날짜 일자`);
/** Dates that are about the figure, and not the time that it is for. */
export const ISSUED = terms("updated update modified release* publi* extracted realtime stand");
/** The date on which a fleet did the work. */
export const DONE = terms(`deliver* ship* dispatch* despatch* completed transaction fill* liefer*
  livr* entrega* consegna* lever* expedi* versand* zustell* geliefert`);
/** Dates in the life of one order, which never head tables of their own. */
export const EVENT =
  terms(`order* invoice* due paid post* created booked bestell* auftrag* rechnung*
  buchung* commande factur* fatur* pedido* ordine`);
export const FISCAL = terms(`fiscal* fy fisc financial accounting geschafts* gj wirtschaftsjahr
  fin_yr fin_year exercice ejercicio exercicio esercizio boekjaar obrotow* 年度`);
export const QUARTER = terms("quarter* qtr quartal trimestr* kwartaal kvartal");
export const PERIOD_START = terms("start* begin* *beginn commencing from von desde debut inicio");
export const PERIOD_END = terms("ending ended end w/e *ende bis fin fim final hasta ate");

export const TOTAL = terms(`total* subtotal* totaal totalt sum summe suma somme gesamt* insgesamt
  average avg mean annual* ytd *durchschnitt moyenne media promedio gemiddeld* razem yhteensa i_alt
  итого всего 合計 合计 小計 平均 합계`);
export const CODE = terms(`id code* codice codigo cod kod kode no nr num number numero *nummer ref
  sku zip phone latitude longitude postcode cep cnpj vector coordinate decimals status flag invoice ticket unnamed row
  コード 番号`);

export const DIESEL = terms(`diesel* *diesel dizel* gasoil gas_oil gazole gasolio gasoleo* ulsd derv
  hsd b7 motorin* nafta_motorova motorova_nafta napedowy gazolaj дизел* дт κίνησης 軽油 柴油 경유
  ดีเซล acpm dyzel* diisel* dieselolja ديزل סולר डीजल`);
export const OTHER_FUEL = terms(`petrol gasoline gasolina* *benzin* benzyna bensin* bensiini essence
  unleaded ulsp super* euro95 e5 e10 e85 sp95 sp98 lpg gpl glp cng gnv lng autogas ethanol etanol
  kerosene adblue biodiesel бензин*
  ガソリン レギュラー ハイオク 灯油 汽油 휘발유`);
export const PRODUCT = terms(`fuel* product producto produto prodotto produit produkt grade
  carburant* combustible combustivel kraftstoff sorte brandstof`);
export const PRICE = terms(`price* *preis* prix prezz* precio* preco* *prijs *prijzen *pris *priser
  hinta cena ceny unitari* unitaire pu fiyat* harga pret цена цены ціна τιμή 価格 価 价 가격`);
export const PRICE_ALONE = terms(`price prices preis literpreis einzelpreis prix prezzo precio preco
  prijs pris hinta cena fiyat harga pret цена ціна τιμή`);
/** Money for a measure of fuel. */
export const PER_UNIT =
  /(?:\/ ?|(?<!\p{L})(?:per|pro|par|por|al|je|a|le|el|p) )[\d ]*(?:(?:l|lt|ltr|hl|kl|m3|kg|gal|л)(?!\p{L})|lit[er]|gall?on)|(?<!\p{L})(?:ppl|cpl|ppg)(?!\p{L})/u;
export const TAX = terms(`tax* duty duties vat gst excise levy iva accis* accijns btw tva ticpe mwst
  *steuer* impuesto* imposto* moms *avgift *avgifter акциз ндс 税`);
export const WITH = terms("inc incl* inkl* plus with con com avec mit met ttc after 込");
export const WITHOUT = terms(`net netto neto nette excl* exkl* ex without wo before pre ohne hors ht
  htt sin sem senza zonder 抜`);
/** Figures about a series, and not the series. */
export const DERIVED = terms(`% percent* pct *change variation variance variazione variacion*
  variacao *anderung* diff* growth yoy mom std deviation desvio coef* margin* margem surcharge*
  *zuschlag discount rebate 前年 前月 涨跌`);
export const EXTREME = terms("min minim* max maxim*");
export const INDEX = terms("index *index indice indeks* cpi 指数");
export const RUNNING = terms(
  "ytd cumul* kumul* acumul* accumul* running_total year_to_date 累計 累计",
);
/** A meter is read on a day, and its rise belongs to the days before. */
export const METER =
  terms(`odometer odo meter reading* *zahlerstand kilometerstand km_stand tachostand
  compteur releve odometro lectura leitura hodometro`);
/** Things that are counted, and that no meter measures. */
export const COUNTED = terms(
  `number numero no nombre anzahl orders deliveries parcels customers passengers riders`,
);
export const VOLUME =
  terms(`litre* liter* litri litro* ltr gallons gals galones volume* quantity qty *menge
  quantite cantidad quantidade quantita 数量`);
/** A volume, or else a rate such as litres per 100 km. */
export const CONSUMED = terms("consum* consommation *verbrauch usage used");
export const AMOUNT = terms(`count number numero stations postos odometer mileage km mile miles mpg
  vehicles trucks sales sold consum* *verbrauch usage used demand stocks production barrels`);
export const MONEY = terms(`cost* revenue* *kosten umsatz cout costo coste amount *betrag montant
  importe importo monto gasto* depense* spesa custo bedrag spend spent paid $ € £ usd eur gbp`);
/** What a fleet carries or does. */
export const LOAD =
  terms(`cases units qty quantity volume* pallet* parcel* package* deliveries orders
  shipments loads drops stops trips ton tons tonne* kg litres liters gallons demand vehicles trucks
  vans menge stuck anzahl kisten paletten sendungen colis quantite cantidad unidades aantal 数量`);
/** One of these has a number, which counts nothing. */
export const NUMBERED =
  terms(`truck van vehicle route driver store depot customer order job tour lkw
  fahrzeug kunde card invoice ticket docket note receipt waybill consignment transaction document doc
  serial batch reference shipment delivery booking account item record po so beleg* lieferschein* auftrag
  albaran guia pedido factura nf romaneio commande bon bl`);
/** A day's figure of these is a level, which days do not add to. */
export const HEADCOUNT =
  terms(`vehicles trucks vans lorries buses drivers routes in_use on_road fleet
  fahrzeuge vehicules camions vehiculos camiones veicoli voertuigen`);
export const HEATING = terms(`heating heizol chauffage riscaldamento calefaccion fioul red agricol*
  marine`);

export function isTotal(cell: string | number): boolean {
  return typeof cell === "string" && cell !== "" && TOTAL.test(fold(cell));
}

export const NOTE = terms(`note* comment* remark* bemerkung* notiz* anmerkung* remarque* nota notas
  observa* opmerking*`);

export const PERIOD = terms("period periods *periode periodo okres");

export const STATUS = terms("*status flag statut etat estado estatus situacion situacao stato");

export const CANCELLED =
  terms(`cancel* cxl void* reject* refused deleted storn* estorn* annul* anulad* anulowan*
  geannuleerd rechazad* refuse refusee abgelehnt キャンセル 取消`);
export const FORECAST =
  terms(`forecast* fcst projection* projected proj predicted outlook budget budgeted plan planned
  target prognos* prevision* previst* previsao prevu proyecc* proyectad* projec* pronostic*
  hochrechnung presupuest* orcado 予測 予想`);

const VEHICLES = `vehicle vehicule vehiculo veiculo fahrzeug truck camion caminhao van lkw reg
  registration plate kennzeichen immat immatriculation matricula placa targa`;
export const VEHICLE = terms(VEHICLES);

/** Who or what did the work. A log's rows are meant to be taken together whatever these say. */
export const PARTY =
  terms(`customer* client* kunde* driver* fahrer chauffeur conductor motorista card route
  tour station tankstelle gasolinera estacion posto ${VEHICLES}`);
