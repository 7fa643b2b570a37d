/**
 * What the words in a fleet list mean, in English, Spanish, Portuguese, French and German. To teach
 * it a word, add it to a row, in lower case and without accents: `_` is a space, `*` lets the word
 * go on, and letters stand apart from digits (`f_150`). In each list the first row that matches wins.
 */
import type { ClassId } from "#fleetmix/scenario";
import type { ListedFuel } from "./types.ts";

/** Kinds that no class covers. Each is the reason for leaving a row out. */
export const LEFT_OUT = {
  trailer: "a trailer",
  boat: "a boat",
  rail: "a rail vehicle",
  aircraft: "an aircraft",
  cycle: "a motorcycle or bicycle",
  plant: "plant or an off-road vehicle",
  other: "not a vehicle",
} as const;

export type Kind = ClassId | keyof typeof LEFT_OUT;

/** `vague` words give way to a plainer one in another column. `nearest`: no class really fits. */
export type WordRow<Meaning> = [meaning: Meaning, words: string, note?: "vague" | "nearest"];

export const KIND_WORDS: WordRow<Kind>[] = [
  [
    "box-truck",
    `tractor_trailer truck_tractor tractor_unit semi_truck semi_tractor road_tractor
    tractor_drawn artic hgv_tractor sattelzug* tracteur_routier cavalo_mecanico caminhao_trator
    tractocamion cabeza_tractora`,
    "nearest",
  ],
  [
    "trailer",
    `*trailer* trlr tlr tailer dolly lowboy *remolque* *reboque* *remorque* *anhanger *auflieger carreta`,
  ],
  [
    "boat",
    `boat* *boat barge vessel ferry tug jet_ski watercraft outboard canoe kayak barco lancha
    embarcacion embarcacao bateau navire *boot *schiff`,
  ],
  [
    "rail",
    `locomotive railcar rail_car rail_vehicle light_rail heavy_rail commuter_rail rail_passenger
    monorail streetcar tram tramway cable_car vintage_trolley locomotora locomotiva tranvia vlt
    strassenbahn* triebwagen lokomotive`,
  ],
  ["aircraft", "helicopter aircraft airplane drone helicoptero helicoptere hubschrauber"],
  [
    "cycle",
    `motorcycle* motorbike scooter moped bicycle bike e_bike segway mobility_device harley moto
    motocicleta motoneta bicicleta cyclomoteur velo motorrad kraftrad fahrrad pedelec`,
  ],
  ["other", "transit_pass fuel_card gas_card fuel_can"],
  [
    "plant",
    `*forklift* fork_lift lift_truck pallet_truck pallet_jack reach_truck backhoe excavator
    *dozer grader skid_steer skidsteer wheel_loader telehandler work_platform scissor_lift golf_cart
    golf_car club_car gator atv utv off_road snowmobile snowcat zamboni polaris yard_goat yard_tractor
    *excavadora *escavadeira motoniveladora carregadeira empilhadeira montacargas carretilla
    chariot_elevateur tractopelle pelleteuse *stapler *bagger radlader`,
  ],
  [
    "school-bus",
    `school_bus* schoolbus bus_school school_type *bus_escolar transporte_escolar
    *bus_scolaire car_scolaire *schulbus* saf_t_liner`,
  ],
  [
    "refuse-truck",
    `refuse garbage trash rubbish dustcart bin_lorry rcv packer waste_truck
    waste_collection sanitation_truck recycling_truck recycle_truck side_loader rear_loader
    side_load rear_load basura residuos recolector lixo compactador ordures bom mullwagen
    mullfahrzeug* abfallsammel* entsorgungsfahrzeug*`,
  ],
  ["step-van", "step_van* stepvan walk_in walkin p_1000 p_1200 mt_45 mt_55 utilimaster"],
  ["pickup", `*pickup* pick_up* pu ute picape caminhonete pritsche* ton_ut`],
  [
    "box-truck",
    `fire_engine fire_truck fire_aerial fire_apparatus pumper ladder_truck ambulance*
    ambulancia medic rettungswagen krankenwagen loschfahrzeug* armored armoured street_sweeper
    road_sweeper kehrmaschine balayeuse barredora`,
    "nearest",
  ],
  ["box-truck", "box_van luton"],
  [
    "shuttle-bus",
    `minibus* mini_bus* shuttle* paratransit cutaway_bus microbus micro_bus microonibus
    micro_onibus kleinbus* 350_bus 450_bus small_bus volare`,
  ],
  [
    "van",
    `van vans minivan* mpv lcv furgon* furgoneta* furgao fourgon* camionnette utilitaire vul
    transporter kastenwagen lieferwagen`,
  ],
  ["shuttle-bus", "cutaway*"],
  [
    "transit-bus",
    `transit_bus* city_bus* articulated_bus* bus_articulated double_deck* single_deck*
    over_the_road_bus motorcoach trolleybus autocar linienbus* gelenkbus* stadtbus* reisebus*`,
  ],
  [
    "patrol-car",
    `patrol* interceptor pursuit police_car police_suv police_sedan police_cruiser
    police_utility squad_car patrulla patrullero viatura_policial streifenwagen funkstreifenwagen`,
  ],
  [
    "box-truck",
    `box_truck* straight_truck dump_truck heavy_truck heavy_duty_truck medium_duty_truck
    hgv rigid tipper tanker wrecker rollback tow_truck vactor eductor
    class_5 class_6 class_7 class_8 poids_lourd cacamba basculante volquete kipper`,
  ],

  ["plant", "*mower*"],

  // Builders of buses alone, then models.
  [
    "transit-bus",
    "gillig new_flyer nova_bus novabus marcopolo comil caio mascarello neobus busscar irizar setra wrightbus",
  ],
  [
    "box-truck",
    `f_550 f_600 f_650 f_700 f_750 f_800 c_4500 c_5500 c_6500 c_7500 ram_4500 ram_5500 npr nqr nrr
    m_2_106 durastar workstar cascadia atego actros axor accelo eurocargo tgl tgm tgs tgx canter
    constellation`,
  ],
  [
    "pickup",
    `f_150 f_250 f_350 f_450 super_duty silverado sierra colorado canyon s_10 ram_1500 ram_2500
    ram_3500 dakota ranger maverick tacoma tundra hilux frontier titan navara l_200 amarok d_max
    ridgeline gladiator saveiro strada fiat_toro r_1_t cybertruck suburban tahoe yukon expedition
    excursion suv_fullsize fullsize_suv suv_full_size full_size_suv`,
  ],
  [
    "van",
    `e_150 e_250 e_350 e_450 econoline ford_transit e_transit transit_connect transit_custom
    transit_150 transit_250 transit_350 savana chevrolet_express chevy_express promaster sprinter
    esprinter metris vito crafter caddy ducato doblo fiorino boxer jumper jumpy berlingo
    peugeot_partner peugeot_expert kangoo trafic renault_master vivaro movano iveco_daily hiace proace
    nv_200 kombi caravan pacifica sienna odyssey uplander astro town_country brightdrop`,
  ],
  [
    "car",
    `taurus fusion focus fiesta mondeo crown_victoria crown_vic explorer escape edge kuga mach_e
    impala malibu cruze cobalt cavalier caprice equinox traverse trax captiva bolt dodge_charger durango
    journey nitro stratus neon sebring cherokee liberty patriot wrangler compass civic accord cr_v
    insight honda_pilot camry corolla prius yaris rav_4 highlander altima sentra versa leaf rogue qashqai sonata
    elantra tucson santa_fe ioniq kona niro sportage outlander outback forester volkswagen_golf vw_golf polo passat jetta
    tiguan id_3 id_4 gol onix corsa astra octavia fabia clio megane zoe twingo sandero duster
    model_3 model_y model_s`,
  ],

  [
    "car",
    `car cars sedan saloon hatchback hatch coupe estate wagon suv crossover sport_utility
    sports_utility automobile coche turismo automovil automovel carro
    passeio voiture berline citadine vp pkw personenkraftwagen limousine kleinwagen`,
    "vague",
  ],
  ["transit-bus", "bus buses busse coach autobus* onibus omnibus autocarro kraftomnibus", "vague"],
  ["pickup", "light_truck light_duty_truck camioneta class_1 class_2 class_3", "vague"],
  [
    "box-truck",
    `truck* lorry flatbed dump class_4 camion camiones camions caminhao caminhoes lkw
    lastkraftwagen lastwagen`,
    "vague",
  ],
  [
    "plant",
    `*tractor* loader roller paver chipper grinder generator compressor pump welder crane
    sweeper scrubber sprayer spreader groomer aerator trencher digger derrick plow plough cart
    utility_vehicle light_tower message_board arrow_board tank saw lift equipment machine* plant
    trator tracteur traktor *schlepper tondeuse *maher rodillo rolo generador gerador maquina* engin`,
    "vague",
  ],

  // Makers.
  ["school-bus", "blue_bird bluebird thomas ic_bus", "vague"],
  ["transit-bus", `proterra mci solaris citaro alexander_dennis enviro heuliez`, "vague"],
  [
    "box-truck",
    "freightliner kenworth peterbilt mack international navistar hino sterling autocar scania daf e_one pierce",
    "vague",
  ],
  [
    "plant",
    "deere kubota caterpillar bobcat jcb komatsu toro jacobsen vermeer hyster cushman new_holland massey",
    "vague",
  ],
  ["van", "transit express", "vague"],
  ["pickup", "ram", "vague"],
  [
    "car",
    "compact subcompact midsize tesla buick chrysler jeep mazda subaru lexus audi bmw hyundai kia",
    "vague",
  ],
];

export const FUEL_WORDS: WordRow<ListedFuel>[] = [
  [
    "plug-in",
    `plug_in plugin phev prius_prime rav_4_prime energi chevrolet_volt chevy_volt enchufable
    hybride_rechargeable`,
  ],
  [
    "hybrid",
    `hybrid* hibrid* hev mhev hyb prius insight petrol_electric gas_electric gasoline_electric
    diesel_electric electric_diesel electric_petrol electric_gasoline benzin_elektro diesel_elektro
    essence_electri* gasolina_eletric* gasolina_electric*`,
  ],
  [
    "electric",
    `electric electricity electrico electrica eletrico eletrica electrique electricite elektro*
    elektrisch strom bev ev battery leaf bolt tesla mach_e lightning e_transit esprinter e_golf e_nv_200
    zoe id_3 id_4 ioniq_5 ioniq_6 ev_6 r_1_t cybertruck brightdrop proterra ecitaro trolleybus`,
  ],
  ["electric", "hydrogen fuel_cell fcev hidrogen* hydrogene wasserstoff", "nearest"],
  [
    "gas",
    `cng lng rng lpg propane natural_gas nat_gas gas_natural gaz_naturel gnv gnc gnl glp gpl erdgas
    autogas flussiggas biogas biometh* biomet*`,
  ],
  [
    "diesel",
    `*diesel* dsl derv heavy_oil gas_oil gasoil gasoleo gazole ulsd hvo b_5 b_20 tdi hdi cdi dci
    tdci crdi duramax power_stroke powerstroke cummins`,
  ],
  [
    "gasoline",
    "gasoline petrol unleaded unl flex* ffv e_85 ethanol etanol alcool gasolina nafta essence benzin*",
  ],
  ["gasoline", "minivan* caravan pacifica sienna odyssey econoline savana", "nearest"],
];

/** Short forms that mean a fuel only when they are a fuel column's whole cell. */
export const FUEL_CODES: WordRow<ListedFuel>[] = [
  ["plug-in", "ee"],
  ["hybrid", "h eh gh"],
  ["electric", "e el elec"],
  ["gas", "gn gp gaz"],
  ["diesel", "d go dies"],
  ["gasoline", "g gas u p es super regular premium"],
];

/** Says only that there is an engine, so the class's own fuel is assumed. */
export const ENGINE_WORDS = "ice conventional combustion verbrenner thermique";

export const STATUS_WORDS: WordRow<"kept" | "sold" | "ordered">[] = [
  [
    "kept",
    "not_sold unsold to_be for_sale pending_sale pending_disposal a_vendre en_venta a_venda zu_verkaufen",
  ],
  [
    "sold",
    `sold disposed disposal retired inactive not_active deactivated decommissioned surplus* auction*
    scrapped salvage* totaled totalled written_off write_off stolen traded returned de_fleeted defleeted
    off_fleet off_hire deleted vendid* baja inactiv* inativ* baixad* leiload* alienad* desativad* sucata
    vendu* reforme* cede* inactif sorti* verkauft inaktiv ausgemustert ausgesondert abgemeldet
    stillgelegt verschrottet`,
  ],
  ["ordered", "on_order ordered awaiting_delivery pedido encomendad* commande* bestellt"],
  [
    "kept",
    `active in_service in_use current operational operating available assigned spare reserve pool
    live owned leased repair* shop workshop maintenance activ* ativ* actif aktiv en_servicio en_uso em_uso
    operacion operacao en_service in_betrieb im_einsatz taller oficina atelier werkstatt`,
  ],
];

/** What follows these describes a fitting, not the vehicle: "pickup with trailer hitch". */
export const FITTING_WORDS = "with w for con com avec mit para pour fur trailer_hitch trailer_tow";
