/**
 * What the words in a fleet list mean, in English, Spanish, Portuguese, French and German. To teach
 * it a word, add it to a row, in lower case and without accents: `_` is a space, `*` stands for any
 * letters, and letters stand apart from digits (`f_150`). In each list the first row that matches wins.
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

/**
 * `vague` words give way to a plainer one in another column. `nearest`: no class really fits.
 * A `guess` is vague too. Both of these are shown as assumed.
 */
export type WordRow<Meaning> = [meaning: Meaning, words: string, note?: Note];
export type Note = "vague" | "nearest" | "guess";

/** Words that name a kind outright. Plurals match too, here and in the next two lists. */
export const TYPE_WORDS: WordRow<Kind>[] = [
  [
    "box-truck",
    `tractor_trailer truck_tractor tractor_truck tractor_unit semi_truck semi_tractor tractor_semi
    road_tractor tractor_drawn artic hgv_tractor prime_mover day_cab sleeper sattelzug*
    tracteur_routier cavalo_mecanico caminhao_trator tractocamion cabeza_tractora`,
    "nearest",
  ],
  [
    "trailer",
    `*trailer* trlr tlr trl tailer dolly lowboy dry_van *remolque* *reboque* *remorque* *anhanger
    *auflieger carreta`,
  ],
  [
    "boat",
    `boat* *boat barge vessel ferry tug jet_ski watercraft outboard canoe kayak barco lancha
    embarcacion embarcacao bateau navire *boot *schiff`,
  ],
  [
    "rail",
    `locomotive railcar rail_car rail_vehicle light_rail heavy_rail commuter_rail rail_passenger
    monorail streetcar tram tramway cable_car vintage_trolley guideway inclined_plane locomotora
    locomotiva tranvia vlt strassenbahn* triebwagen lokomotive`,
  ],
  ["aircraft", "helicopter aircraft airplane drone helicoptero helicoptere hubschrauber"],
  [
    "cycle",
    `motorcycle* motor_cycle motorbike scooter moped bicycle bike ebike segway mobility_device harley
    moto motocicl* motoneta ciclomotor bicicleta cyclomoteur velo deux_roues 2_roues motorrad
    *kraftrad krad *fahrrad lastenrad pedelec motorroller`,
  ],
  ["other", "transit_pass fuel_card gas_card fuel_can"],
  [
    "box-truck",
    `excavator_truck hydro_excavator skip_loader hook_loader hooklift roll_off water_cart
    lift_truck_aerial aerial_lift_truck bucket_truck`,
  ],
  [
    "plant",
    `*forklift* fork_lift lift_truck pallet_truck pallet_jack reach_truck backhoe back_hoe excavator
    *dozer *grader trash_pump cart_patrol patrol_cart resurfacer cuatrimoto patrol_cat* chenillette chargeur_sur_roues chargeuse skid_steer skidsteer wheel_loader track_loader telehandler work_platform
    scissor_lift golf_cart golf_car club_car gator atv utv all_terrain off_road non_road nonroad
    snowmobile snowcat zamboni yard_goat yard_tractor farm_tractor compact_tractor truck_mounted_*_spreader
    *excavadora *escavadeira motoniveladora carregadeira cargadora empilhadeira montacargas carretilla
    chariot_elevateur tractopelle pelleteuse *pelle *stapler *bagger radlader`,
  ],
  [
    "school-bus",
    `school_bus* schoolbus bus_school school_type activity_bus type_a_bus type_c_bus type_d_bus
    bus_type_a bus_type_c bus_type_d escolar ore *bus_scolaire car_scolaire *schulbus* saf_t_liner
    minotour international_ce ce_200 ce_300 freightliner_b_2`,
  ],
  [
    "refuse-truck",
    `refuse garbage trash rubbish dustcart bin_lorry rcv ercv packer waste_truck waste_collection
    collection_truck collection_vehicle food_waste compactor_truck sanitation_truck recycling_truck recycle_truck recycling_vehicle kerbsider side_loader sideloader
    rear_loader rearloader side_load rear_load asl basura residuos recolector lixo compactador
    ordures bom *mullwagen *mullfahrzeug* abfallsammel* entsorgungsfahrzeug*`,
  ],
  ["step-van", "step_van* stepvan walk_in walkin p_1000 p_1200 mt_45 mt_55 utilimaster"],
  ["pickup", `*pickup* pick_up* pu p_u ute picape caminhonete pritsche* ton_ut`],
  [
    "box-truck",
    `fire_engine fire_truck fire_aerial fire_apparatus fire_appliance pumper ladder_truck quint
    ambulance* ambulancia medic autobomba rettungswagen krankenwagen rtw hlf tlf dlk *loschfahrzeug*
    drehleiter heavy_rescue armored armoured street_sweeper road_sweeper *kehrmaschine balayeuse barredora`,
    "nearest",
  ],
  [
    "box-truck",
    "box_van cube_van cutaway_box luton 7_5_t 7_5_tonne 7_t 18_t 26_t 32_t over_3_5_t uber_3_5_t",
  ],
  [
    "shuttle-bus",
    `minibus* mini_bus* shuttle* paratransit cutaway_bus microbus micro_bus microonibus
    micro_onibus kleinbus* 350_bus 450_bus small_bus welfare_bus volare toyota_coaster starcraft goshen glaval elkhart_coach mellor`,
  ],
  ["transit-bus", "van_hool"],
  ["pickup", "camionnette_4_x_4"],
  [
    "van",
    `van minivan* mpv lcv furgon* furgoneta* furgao fourgon* camionnette utilitaire vul ctte
    *transporter kastenwagen lieferwagen leichtes_nutzfahrzeug`,
  ],
  ["shuttle-bus", "cutaway*"],
  [
    "transit-bus",
    `transit_bus* city_bus* articulated_bus* bus_articulated double_deck* single_deck*
    over_the_road_bus motorcoach trolleybus linienbus* gelenkbus* stadtbus* reisebus*`,
  ],
  ["pickup", "nissan_patrol"],
  [
    "patrol-car",
    `patrol* interceptor pursuit ppv ssv piu police_car police_suv police_sedan police_cruiser
    police_utility police_vehicle police_package marked_sedan marked_suv marked_car marked_unit
    public_safety_sedan public_safety_suv public_safety_cuv squad_car patrulla patrullero
    viatura_policial streifenwagen funkstreifenwagen`,
  ],
  [
    "box-truck",
    `box_truck* straight_truck dump_truck heavy_truck heavy_duty_truck medium_duty_truck hgv rigid
    gritter gully tanker wrecker rollback tow_truck grua sewer_jet vac_con vactor eductor class_5 class_6 class_7 class_8
    poids_lourd cacamba basculante volquete`,
  ],
  ["plant", "*mower* ride_on rocadeira low_speed_vehicle lsv"],

  // Makers of one kind alone.
  [
    "trailer",
    "wabash great_dane big_tex ifor_williams wells_cargo trail_king load_trail carry_on indespension towmaster humbaur cargobull randon",
  ],
  ["cycle", "honda_cg honda_nxr honda_xre"],
  [
    "plant",
    `deere kubota caterpillar bobcat jcb komatsu toro jacobsen ransomes exmark scag vermeer
    ditch_witch hyster cushman ez_go ezgo e_z_go polaris kawasaki_mule new_holland massey claas fendt
    iseki valtra stihl husqvarna bomag wacker jlg lincoln_ranger`,
  ],
  [
    "transit-bus",
    `gillig new_flyer nova_bus novabus marcopolo comil caio mascarello neobus busscar irizar setra
    wrightbus optare yutong castrosua hispano_carrocera lion_s_city lions_city citea`,
  ],
];

export const MODEL_WORDS: WordRow<Kind>[] = [
  [
    "box-truck",
    `f_550 f_600 f_650 f_700 f_750 f_800 f_4000 ford_cargo c_4500 c_5500 c_6500 c_7500 ram_4500 ram_5500
    dodge_4500 dodge_5500 silverado_4500 silverado_5500 silverado_6500 kodiak topkick npr nqr nrr ftr
    m_2_106 durastar workstar cascadia vnl vnr vhd volvo_fh volvo_fm volvo_fl volvo_fe atego actros
    arocs axor atron accelo unimog eurocargo stralis tector midlum d_wide tgl tgm tgs tgx canter
    constellation`,
  ],
  [
    "van",
    `e_150 e_250 e_350 e_450 econoline ford_transit e_transit transit_connect transit_custom
    transit_150 transit_250 transit_350 ford_t_150 ford_t_250 ford_t_350 tourneo savana chev*_express
    express_2500 express_3500 g_2500 g_3500 promaster sprinter esprinter metris vito citan crafter caddy
    vw_t_5 vw_t_6 volkswagen_t_5 volkswagen_t_6 id_buzz man_tge ducato doblo fiorino scudo boxer jumper
    jumpy berlingo citroen_relay citroen_dispatch citroen_nemo peugeot_partner peugeot_expert e_partner
    e_expert bipper kangoo trafic renault_master renault_express dokker vivaro movano vauxhall_combo
    opel_combo iveco_daily hiace proace nissan_nv nv_200 env_200 urvan maxus vw_kombi volkswagen_kombi
    caravan voyager pacifica sienna odyssey sedona uplander windstar freestar astro town_country
    brightdrop rivian_edv streetscooter llv`,
  ],
  [
    "pickup",
    `f_150 f_250 f_350 f_450 super_duty silverado sierra colorado canyon s_10 sonoma ram_1500 ram_2500
    ram_3500 chev*_1500 chev*_2500 chev*_3500 gmc_1500 gmc_2500 gmc_3500 dodge_1500 dodge_2500 dodge_3500 1500_hd 2500_hd 3500_hd c_1500 c_2500 c_3500 k_1500 k_2500
    k_3500 dakota ranger maverick tacoma tundra hilux frontier titan navara np_300 l_200 triton bt_50
    amarok d_max dmax ridgeline gladiator saveiro strada fiat_toro chevrolet_montana r_1_t cybertruck
    suburban tahoe yukon expedition excursion land_cruiser landcruiser rover_defender suv_fullsize
    fullsize_suv suv_full_size full_size_suv`,
  ],
  [
    "car",
    `taurus fusion focus fiesta mondeo crown_victoria crown_vic explorer escape ford_edge ford_flex
    ford_ka ecosport bronco mustang c_max kuga mach_e impala malibu cruze cobalt cavalier caprice equinox
    traverse trax captiva blazer trailblazer aveo chev*_sonic chev*_spark chev*_spin chev*_volt bolt
    gmc_terrain acadia dodge_charger avenger durango journey nitro stratus neon sebring cherokee liberty
    patriot wrangler compass renegade civic accord cr_v hr_v insight honda_pilot honda_fit camry corolla
    auris prius yaris etios rav_4 highlander 4_runner altima sentra versa tsuru nissan_leaf rogue
    pathfinder qashqai x_trail sonata elantra tucson santa_fe ioniq kona hb_20 niro sportage outlander
    outback forester volkswagen_golf vw_golf polo passat jetta tiguan id_3 id_4 gol voyage onix uno
    e_up vw_up fortwo palio siena mobi corsa astra octavia fabia clio megane zoe twingo sandero logan duster model_3
    model_y model_s`,
  ],
];

export const VAGUE_WORDS: WordRow<Kind>[] = [
  [
    "car",
    `car sedan saloon hatchback hatch coupe estate wagon suv cuv crossover vus sport_utility
    sports_utility 3_dr 4_dr 5_dr automobile coche turismo todo_terreno todoterreno automovil
    automovel carro passeio voiture berline citadine vehicule_leger vehicule_particulier vp pkw
    personenkraftwagen limousine kleinwagen kombi`,
    "vague",
  ],
  ["school-bus", "blue_bird bluebird micro_bird thomas ic_bus ic_corp* ic_ce collins", "vague"],
  [
    "transit-bus",
    "bus busse coach autobus* onibus omnibus autocarro kraftomnibus tcp padron articulado",
    "vague",
  ],
  [
    "pickup",
    "light_truck light_duty_truck 1_2_ton 3_4_ton 1_ton half_ton camioneta estacas class_1 class_2 class_3",
    "vague",
  ],
  ["van", "3_5_t 3_5_tonne mixto", "vague"],
  [
    "box-truck",
    `truck* lorry lorries flatbed dump tipper *kipper class_4 camion caminhao caminhoes lkw
    lastkraftwagen lastwagen`,
    "vague",
  ],
  [
    "plant",
    `*tractor* loader roller paver chipper grinder generator compressor pump welder crane
    sweeper scrubber sprayer spreader groomer aerator trencher digger derrick plow plough snowplow cart
    utility_vehicle light_tower message_board arrow_board tank *saw blower washer trimmer mixer lift
    attachment equipment machine* plant trator tracteur traktor *schlepper tondeuse *maher rodillo
    rolo souffleuse aradora generador gerador maquina* engin`,
    "vague",
  ],
  ["box-truck", "heavy_duty medium_duty", "vague"],

  // Makers, and models that are everyday words.
  ["transit-bus", "proterra mci solaris citaro alexander_dennis enviro heuliez crossway", "vague"],
  ["refuse-truck", "dennis econic terrapro heil mcneilus labrie", "vague"],
  [
    "box-truck",
    `freightliner frht kenworth peterbilt mack international intl navistar hino sterling western_star
    autocar oshkosh scania daf fuso e_one pierce sutphen seagrave rosenbauer kme elgin tymco`,
    "vague",
  ],
  ["van", "transit express master partner", "vague"],
  ["pickup", "ram", "vague"],
  [
    "car",
    `compact subcompact midsize leaf edge tesla polestar pontiac mercury oldsmobile saturn cadillac jaguar buick chrysler jeep mazda subaru lexus audi bmw
    hyundai kia skoda volvo_xc`,
    "vague",
  ],
  ["plant", "case cat", "vague"],
  ["box-truck", "isuzu iveco man", "guess"],
  ["pickup", "light_duty 4_x_4", "guess"],
  ["car", "peugeot citroen renault fiat dacia opel vauxhall mg honda toyota nissan", "guess"],

  // The first three characters of a VIN name its maker, and often its line.
  [
    "car",
    `vin_1_fa vin_2_fa vin_3_fa vin_1_fm vin_2_fm vin_1_g_1 vin_2_g_1 vin_1_gn vin_2_gn vin_3_gn
    vin_2_c_3 vin_1_c_4 vin_1_hg vin_1_n_4 vin_4_t_1 vin_jtd vin_jtm vin_2_t_3 vin_5_yj vin_7_sa`,
    "guess",
  ],
  [
    "pickup",
    "vin_1_ft vin_1_fd vin_1_gc vin_3_gc vin_1_gt vin_3_gt vin_1_c_6 vin_3_c_6 vin_1_n_6 vin_5_tf vin_3_tm",
    "guess",
  ],
  ["van", "vin_1_fb vin_nm_0 vin_2_c_4 vin_1_ga vin_wd_3 vin_w_1_y", "guess"],
  [
    "box-truck",
    `vin_1_ht vin_3_ha vin_1_fu vin_1_fv vin_3_ak vin_3_al vin_1_m_2 vin_1_xk vin_1_xp vin_2_nk
    vin_1_np vin_4_v_4 vin_jal vin_5_pv`,
    "guess",
  ],
  ["school-bus", "vin_1_ba vin_4_dr", "guess"],
  ["transit-bus", "vin_15_g vin_5_fy vin_2_fy", "guess"],
];

/** Short forms that are a whole description: the US transit database's, the EU's and France's. */
export const KIND_CODES: WordRow<Kind>[] = [
  ["transit-bus", "bu ab br db tb m_3", "guess"],
  ["shuttle-bus", "cu m_2", "guess"],
  ["school-bus", "sb", "guess"],
  ["van", "vn mv vu n_1", "guess"],
  ["car", "ao sv vl auto m_1", "guess"],
  ["box-truck", "cam pl trr n_2 n_3", "guess"],
  ["rail", "lr rl rp", "guess"],
  ["trailer", "rem srem o_1 o_2 o_3 o_4", "guess"],
  ["cycle", "mtl mtt_1 mtt_2", "guess"],
  ["plant", "tra maga", "guess"],
];

/** With one of their models, these make a road vehicle, whatever its work is said to be. */
export const ROAD_MAKERS = `ford chev* gmc dodge ram jeep toyota nissan honda isuzu mitsubishi
  freightliner international mercedes vw volkswagen renault peugeot citroen fiat vauxhall opel iveco`;

/** Phrases that name a vehicle's work or its owner, or deny a word, and say nothing of what it is. */
export const ASIDE_WORDS = `*_supervisor *_dept *_department *_division *_shop *_puller *_hauler
  mower_crew boat_crew boat_patrol bike_patrol aircraft_rescue park_ranger leaf_vac* leaf_truck
  leaf_collect* leaf_loader leaf_blower electric_meter electric_utility electric_line*
  electric_distribution electric_crew non_hybrid non_plug_in no_enchufable non_rechargeable non_patrol
  non_pursuit`;

export const FUEL_WORDS: WordRow<ListedFuel>[] = [
  [
    "plug-in",
    `plug_in plugin phev prius_prime rav_4_prime energi chevrolet_volt chevy_volt enchufable
    hybride_rechargeable gas_ph`,
  ],
  [
    "hybrid",
    `hybrid* hibrid* hev mhev hyb prius insight c_max gas_hy dsl_hy petrol_ele* gas*_ele* diesel_ele*
    benzin_ele* essence_ele* elec*_diesel elec*_petrol elec*_gas* elektro_benzin elektro_diesel`,
  ],
  [
    "electric",
    `electric electricity electrico electrica eletrico eletrica electrique* electricite elektro*
    elektrisch strom bev ev e_bus ebus rivian zev euv battery leaf bolt tesla mach_e lightning e_transit esprinter e_golf e_nv_200
    zoe id_3 id_4 ioniq_5 ioniq_6 ev_6 r_1_t cybertruck brightdrop proterra polestar enyaq id_buzz edeliver e_partner e_expert e_berlingo e_208 e_2008 vivaro_e corsa_e combo_e e_vito evito e_crafter e_up
    z_e ze streetscooter ercv ecitaro trolleybus`,
  ],
  ["electric", "hydrogen fuel_cell fcev hidrogen* hydrogene wasserstoff", "nearest"],
  [
    "gas",
    `cng lng rng lpg liquefied_petroleum propane natural_gas nat_gas gas_natural gaz_naturel gnv gnc gnl glp gpl erdgas
    autogas flussiggas biogas biometh* biomet*`,
  ],
  [
    "diesel",
    `*diesel* dsl derv heavy_oil gas_oil deisel gasoil gasoleo gazole ulsd hvo b_5 b_20 b_100 r_99 ecoblue tdi hdi cdi dci
    tdci crdi duramax power_stroke powerstroke cummins`,
  ],
  [
    "gasoline",
    `gasoline petrol unleaded unlead unl ulp no_lead flex* ffv e_85 ethanol etanol alcool gasolina nafta
    essence sans_plomb sp_95 sp_98 *benzin* otto*`,
  ],
  ["diesel", "sprinter", "guess"],
  ["gasoline", "minivan* caravan pacifica sienna odyssey econoline savana", "guess"],
];

/** Short forms that mean a fuel only when they are a fuel column's whole cell. */
export const FUEL_CODES: WordRow<ListedFuel>[] = [
  ["plug-in", "ee"],
  ["hybrid", "h hy eh gh hd hg"],
  ["electric", "e el ele ele_* elec eb ep"],
  ["gas", "gn gp gaz cn ln lp lp_gas"],
  ["diesel", "d df bd go die dies"],
  ["gasoline", "g ga gas gas_* *_gas u p es super* super_e_* regular premium"],
];

/** Says only that there is an engine, so the class's own fuel is assumed. */
export const ENGINE_WORDS = "ice conventional combustion verbrenner thermique";

export const STATUS_WORDS: WordRow<"kept" | "sold" | "ordered">[] = [
  [
    "kept",
    "not_sold unsold returned_to_service to_be being for_sale pending_sale pending_disposal a_vendre en_venta a_venda zu_verkaufen",
  ],
  [
    "sold",
    `sold sld disposed disposal retired inactive not_active not_in_service not_in_use archived wrecked deactivated decommissioned surplus* auction*
    scrapped salvage* totaled totalled total_loss donated condemned replaced written_off write_off stolen traded returned de_fleeted defleeted
    off_fleet off_hire deleted vendid* baja inactiv* inativ* baixad* leiload* alienad* desativad* inservivel sucata
    vendu* reforme* cede* inactif sorti* verkauft inaktiv ausgemustert ausgesondert abgemeldet
    stillgelegt verschrottet`,
  ],
  [
    "ordered",
    "on_order ordered awaiting_delivery pending_delivery pedido encomendad* commande* bestellt",
  ],
  [
    "kept",
    `active act in_service in_use current operational operating available assigned spare reserve pool
    front_line frontline running live owned leased repair* shop workshop maintenance activ* ativ* actif aktiv en_servicio en_uso em_uso
    reparacion manutencao mantenimiento operacion operacao en_service in_betrieb im_einsatz taller oficina atelier werkstatt`,
  ],
];

/** What follows these describes a fitting, not the vehicle: "pickup with trailer hitch". */
export const FITTING_WORDS = "with w for con com avec mit para pour fur trailer_hitch trailer_tow";
