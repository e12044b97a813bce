chapter: 4
title: 设计 | Design
clauses:
  - section: 4.1
    title: 一般规定 | General
  - number: 4.1.1
    title: 美学要求 | Aesthetics
    zh: |
      构件、连接和节点除满足 GB 55006、GB 50017 等对普通钢结构的要求外，设计时应格外重视建筑美感。
    en: |
      Beyond meeting GB 55006, GB 50017 and other rules for ordinary steelwork, the design of members, connections and joints shall pay special heed to aesthetics.
  - number: 4.1.2
    title: 标明部位和等级 | Stating locations and grades
    zh: |
      设计文件应指出哪些部位按暴露钢结构对待，并参照耐火极限和涂层体系，给每个部位定出外观品质等级。
    en: |
      The design documents shall say which parts are exposed steelwork, and give each an appearance grade in the light of its fire rating and coating system.
  - number: 4.1.3
    title: 设计文件的其他内容 | Other content of design documents
    zh: |
      - 应写明对加工详图的要求。
      - B 级及以上，宜写明对 BIM 模型、预拼装、样品、实物样板等的要求。
      - C 级及以上，宜写明特殊的精度要求等。
    en: |
      - They shall state the requirements for shop drawings.
      - From grade B, they should state those for the BIM model, trial assembly, samples, mock-ups and so on.
      - From grade C, they should state any special accuracy and the like.
  - section: 4.2
    title: 外观品质等级选择 | Choosing the appearance grade
  - number: 4.2.1
    title: 由谁确定 | Who decides
    zh: |
      哪些部位暴露、定为哪一级，应由建筑师和结构工程师充分评估后决定，依据是想要的效果和公众的视距。
    en: |
      The architect and structural engineer shall decide, after full assessment, what is exposed and to what grade, from the desired look and the public's viewing distance.
  - number: 4.2.2
    title: 选级因素 | Factors
    zh: |
      选级应顾及：建筑的类型和功能，视点到钢结构的远近，构件处的光照与环境，防火设计所需的涂层体系等。
    en: |
      The choice shall take in the building's type and function, the viewing distance, lighting and surroundings, the coating system that the fire design needs, and so on.
  - number: 4.2.3
    title: 与其他材料混用 | Alongside other materials
    zh: |
      同玻璃幕墙、不锈钢或木结构搭配时，应顾及彼此是否相配，取较高的等级。
    en: |
      Where steelwork is combined with glass curtain walls, stainless steel or timber, their fit shall be considered and a higher grade chosen.
  - section: 4.3
    title: 构件设计 | Design of members
  - number: 4.3.1
    title: 形态与细节 | Form and detail
    zh: |
      宜把构件的形态、细节当作建筑语言，通过截面、空间形态、成型方法、线脚等的选择来实现整体构思。C 级及以上宜考虑细节如何表现。
    en: |
      The form and detail of members should serve the architecture, through the choice of section, shape in space, forming method, profile lines and so on. From grade C the expression of detail should be considered.
  - number: 4.3.2
    title: 截面形式 | Sections
    zh: |
      选截面应兼顾受力、节点连接方式和建筑表现。异形截面不易加工，宜用于 C 级及以上。
    en: |
      Sections shall be chosen for strength, the kind of connection and architectural expression together. Special sections are hard to make, and should be kept for grade C and above.
  - number: 4.3.3
    title: 成型方式 | How members are made
    zh: |
      - 封闭的方管、圆管应首选无缝管。
      - 焊接成型的构件，拼接形式应适合外观要求，坡口和焊法应选内应力小、变形小的。
      - C 级及以上宜首选轧制或冷弯构件。
    en: |
      - Closed square and round tubes shall be seamless by preference.
      - Welded members shall have splices that suit the appearance, and grooves and processes that give little residual stress and distortion.
      - From grade C, rolled or cold-formed members should be preferred.
  - number: 4.3.5
    title: 弯曲和弯扭构件 | Curved and twisted members
    zh: |
      构件呈弯曲、弯扭等空间形状时，截面和尺寸应与成型条件相适应，并应估计曲率半径、强弱轴刚度、板厚等给成型带来的难度。
    en: |
      For curved, twisted and similar members, section and size shall suit the means of forming. The effect of radius, stiffness about each axis, thickness and so on upon the difficulty of forming shall be considered.
    errata:
      - kind: gap
        what: 编号从 4.3.3 跳到 4.3.5，没有 `4.3.4`。 | The numbering jumps from 4.3.3 to 4.3.5; there is no `4.3.4`.
  - number: 4.3.6
    title: 桁架的外观尺寸 | Visible sizes in trusses
    zh: |
      - 外露桁架等的截面不应杂乱变化；一根杆件的外形尺寸宜前后连贯。
      - C 级及以上的桁架应专门策划外观尺寸：主管宜用同一截面，支管与主管应比例得当。
    en: |
      - Exposed trusses and the like shall avoid irregular changes of section. One member should keep its outside size throughout.
      - From grade C, a truss's visible sizes shall be planned: chords should be of one section, and braces shall be in proportion to them.
  - number: 4.3.7
    title: 锥形管 | Tapered tubes
    zh: |
      锥形圆管和带锥形接头的杆件，小端的径厚比应控制在能够卷制的范围。
    en: |
      For tapered tubes and members with tapered ends, the ratio of diameter to wall at the small end shall be such that they can be rolled.
  - section: 4.4
    title: 节点及支座设计 | Design of joints and bearings
  - number: 4.4.1
    title: 形式的选择 | Choice of form
    zh: |
      - 节点、支座的形式应按受力、外观等级、杆件截面、交汇关系、使用环境等选定。
      - 其观感应与建筑整体协调，并宜把传力方式清楚完整地表现出来。
      - 结构设计文件应写明每类暴露节点和支座的材料、加工工艺、深化设计要求。
    en: |
      - Joints and bearings shall be chosen for the forces, appearance grade, member sections, the way members meet, the environment and so on.
      - Their look shall suit the building, and should show clearly and fully how they carry load.
      - The structural documents shall state the material, process and detailing requirements for each exposed type.
  - number: 4.4.2
    title: 交汇节点 | Where members meet
    zh: |
      选节点宜兼顾做得出和好看。构件可直接相交，可经连接件（板）相连，也可两法并用。
    en: |
      The joint should be both buildable and good-looking. Members may meet directly, through connectors or plates, or both.
  - number: 4.4.3
    title: 相贯节点 | Tubular joints
    zh: |
      空间桁架的 T、Y、K 形管节点可以相贯焊接；杆件夹角宜取 30°～60°。
    en: |
      T, Y and K joints in space trusses may be profiled and welded. Members should meet at 30° to 60°.
    stage: general
    unit: °
    limits:
      - key: angle
        item: 相贯节点杆件夹角（宜） | Angle between members at a tubular joint (recommended)
        characteristic: angle
        limit: 30 ~ 60
  - number: 4.4.4
    title: 铸造和锻造节点 | Cast and forged joints
    zh: |
      复杂节点若用杆件或钢板难以拼成，又难做得美观，可改为铸造或锻造。D 级时，宜要求对其表面机加工。
    en: |
      A complex joint that is hard to build, and to make handsome, from members or plates may be cast or forged. At grade D, machining of its surface should be required.
  - number: 4.4.5
    title: 销轴连接 | Pinned connections
    zh: |
      销轴适合铰接的柱脚、拱脚，以及拉索、拉杆的端头等处。
      1. 设计文件宜写明销孔、销轴表面如何机加工，及其精度、公差。直径超过 120 mm 的销轴宜锻造。
      2. 销轴应有防脱盖板，用强度足够的螺栓固定，螺栓本身也应防松。盖板的形式应兼顾受力和外观。
      3. 因受力大而用多片耳板时，应规定销轴与耳板孔的配合精度和公差。
    en: |
      Pins suit hinged column and arch bases, the ends of cables and tie rods, and the like.
      1. The design should state the machining, accuracy and tolerances of pins and holes. Pins over 120 mm in diameter should be forged.
      2. A cap plate shall retain the pin, fixed by bolts that are strong enough and themselves locked. Its form shall suit both load and appearance.
      3. Where a heavy load needs several lug plates, the matching accuracy and tolerances of pin and holes shall be specified.
  - number: 4.4.6
    title: 便于涂装 | Access for coating
    zh: |
      节点不应设计出难以涂装的狭小角落。
    en: |
      Joints shall avoid tight spaces that are hard to coat.
  - number: 4.4.7
    title: 与混凝土的连接 | Connections to concrete
    zh: |
      构件或支座靠预埋件接到钢筋混凝土上时，宜用预埋螺杆等办法，以便调整埋件误差。
    en: |
      Where members or bearings join reinforced concrete through embedded parts, cast-in threaded rods or the like should be used to take up errors.
  - section: 4.5
    title: 连接设计 | Design of connections
  - number: 4.5.1
    title: 焊接还是栓接 | Welded or bolted
    zh: |
      - 想要干净简洁：宜焊接，并打磨余高和鱼鳞纹。
      - 想要工业感或粗犷感：宜用螺栓。
    en: |
      - For a clean, simple look, joints should be welded, with reinforcement and ripples ground.
      - For an industrial or rugged look, they should be bolted.
  - number: 4.5.2
    title: 现场焊缝的位置 | Position of site welds
    zh: |
      C 级及以上的节点，现场焊缝应优先放在不显眼处。
    en: |
      From grade C, site welds at joints shall by preference be where they are hard to see.
  - number: 4.5.3
    title: 角焊缝 | Fillet welds
    zh: |
      C 级及以上，角焊缝要圆滑地过渡到母材；磨后的焊脚仍应达到设计和规范的尺寸。
    en: |
      From grade C, fillets are to blend smoothly into the parent metal. After grinding, the leg shall still meet the design and the codes.
  - number: 4.5.4
    title: 涂层摩擦面 | Coated faying surfaces
    zh: |
      摩擦型高强度螺栓连接宜用涂层摩擦面；B 级及以上则应使用。其摩擦系数应由相应条件下的抗滑移试验得出。
    en: |
      Slip-critical high-strength bolted joints should have coated faying surfaces, and from grade B shall have them. The slip factor shall be found by testing under the corresponding conditions.
  - section: 4.6
    title: 防腐、防火涂装设计 | Design of corrosion and fire protection
  - number: 4.6.1
    title: 依据 | Basis
    zh: |
      涂装设计应满足 JGJ/T 251、GB/T 30790、GB 51249、T/CECS 24 等对一般钢结构的基本规定，再按外观品质等级选定涂层体系和配套。对预埋件、螺栓也应规定涂装。
    en: |
      The design shall meet the basic rules for ordinary steelwork in JGJ/T 251, GB/T 30790, GB 51249, T/CECS 24 and others, and choose the system and its coats to suit the appearance grade. Coating shall also be specified for embedded parts and bolts.
  - number: 4.6.2
    title: 优先的体系 | Preferred systems
    zh: |
      只要满足 GB 51249，宜用无防火或膨胀型的涂层体系。
    en: |
      Provided that GB 51249 is met, the system should be intumescent or without fire protection.
  - number: 4.6.3
    title: 面漆 | Top coat
    zh: |
      - 颜色和种类应依周边环境、室内外温湿度、日照、碰撞等来定，还要考虑光泽度是否适合细节要求、颜色光泽能否持久。
      - 厚度依遮盖力、饱满度、耐久性及对防火层的影响等来定。
    en: |
      - Colour and type shall be chosen for the surroundings, indoor and outdoor temperature and humidity, sunlight, impact and so on, considering how the gloss suits the detail and how long colour and gloss will last.
      - Thickness follows from hiding power, fullness, durability, the effect on the fire coating and so on.
  - number: 4.6.4
    title: 镀锌表面 | Galvanised surfaces
    zh: |
      面漆涂在镀锌层上和涂在防腐底漆上，效果有些不同；可在镀锌层上加涂防腐涂层，使两者一致。
    en: |
      A top coat looks somewhat different over galvanising and over primer. An extra anti-corrosion coat may be put on the galvanising to make them match.
  - number: 4.6.5
    title: 室外和潮湿环境 | Outdoor and humid locations
    zh: |
      在室外或潮湿的室内：
      - 膨胀型防火涂料宜选双组分、能长期耐水的。
      - 非膨胀型的应考虑耐久年限，并选能长期耐水的。
    en: |
      Outdoors, and in humid interiors:
      - Intumescent coatings should be two-pack products with long-term water resistance.
      - Non-intumescent ones shall be chosen with service life in mind, and have long-term water resistance.
  - number: 4.6.6
    title: 膨胀型涂层不宜找平 | Filler and intumescent coatings
    zh: |
      不宜靠找平材料来修正膨胀型防火涂层的平整度。
    en: |
      Filler should not be used to even out an intumescent coating.
  - number: 4.6.7
    title: 耐火极限较长的构件 | Members with long fire ratings
    zh: |
      - 耐火极限达 2 h 及以上，而消防审批未同意用膨胀型体系的，应改用非膨胀型。
      - 防火层表面可用找平材料修饰。选材应看粘结强度、耐水和耐久性，且不得损害防火性能。
    en: |
      - For fire ratings of 2 h or more, a non-intumescent system shall be used unless the fire authority approves an intumescent one.
      - Its surface may be dressed with filler, which shall be chosen for bond strength, water resistance and durability, and shall not impair fire performance.
  - number: 4.6.8
    title: 现场修补要求 | Specifying site repairs
    zh: |
      现场焊接之后及运输、安装中碰坏的涂层如何修补，设计文件应写明，涵盖底漆、中间漆、防火涂料、面漆、二度面漆等。宜顾及低温下能否施工。
    en: |
      The design shall specify the repair of coatings after site welding and damage in transport or erection, covering primer, intermediate coat, fire coating, top coat, second top coat and so on. It should address application in cold weather.
  - section: 4.7
    title: 视觉样板的设计要求 | Specifying visual mock-ups
  - number: 4.7.1
    title: 样板方式 | Kind of mock-up
    zh: |
      设计应按外观等级、复杂程度、构件大小、工期等选定样板方式，写明是用实物模型还是部件样品等。
    en: |
      The design shall choose the kind of mock-up from the grade, complexity, member size, programme and so on, and state whether a physical model, sample components or the like are needed.
  - number: 4.7.2
    title: 要求的内容 | What to specify
    zh: |
      对视觉样板应提出：
      1. 哪些构件或节点要做实物样板。
      2. 做足尺还是缩尺，比例多少。
      3. 各类焊缝、螺栓、销轴等的样品。
      4. 制作安装级别。
      5. 防腐和防火涂装。
    en: |
      The requirements shall cover:
      1. Which members or joints need a physical mock-up.
      2. Its scale, reduced or full.
      3. Samples of each kind of weld, bolt, pin and so on.
      4. The workmanship level.
      5. Corrosion and fire protection coatings.
  - number: 4.7.3
    title: 何时要实物样板 | When a physical mock-up is needed
    zh: |
      - 复杂的或重要的节点，宜要求做实物样板。
      - C 级及以上，应要求做。
      - 大型特殊构件实在难以单做样板的，可直接做在工程实体上。
    en: |
      - One should be required for complex or important joints.
      - From grade C, one shall be required.
      - Where that is truly difficult for a large special member, the mock-up may be made on the works themselves.
  - number: 4.7.4
    title: 审核样板 | Reviewing the mock-up
    zh: |
      设计方审看实物样板，应仿照工程实况，定好观察的距离、位置、照明等。
    en: |
      The designer's review shall simulate real conditions, with viewing distance, position, lighting and so on stated.
