<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context><name>lcdqc</name>
<message><source>"{}" could mean {} or {}. Write it without a point.</source><translation>“{}”可能表示 {} 或 {}。请不要带点号。</translation></message>
<message><source>"{}" does not name one qualification. lcdqc qualify list shows the ids.</source><translation>“{}”不对应唯一的认定。lcdqc qualify list 可列出编号。</translation></message>
<message><source>"{}" has no time of day that can be read. Write it like 2026-03-01 14:30.</source><translation>“{}”中没有可读取的时刻。请写成 2026-03-01 14:30。</translation></message>
<message><source>"{}" has no unit. Use one of: {}.</source><translation>“{}”没有单位。请使用：{}。</translation></message>
<message><source>"{}" has the wrong unit. Use one of: {}.</source><translation>“{}”的单位不对。请使用：{}。</translation></message>
<message><source>"{}" is a long number that a spreadsheet has rounded. Format the column as text, and export it again.</source><translation>“{}”是被电子表格舍入的长数字。请把该列设为文本后重新导出。</translation></message>
<message><source>"{}" is a new supplier, with no history. If it is "{}", use that name, or have QA merge the two.</source><translation>“{}”是新供应商，没有历史记录。若它就是“{}”，请使用该名称，或请 QA 合并两者。</translation></message>
<message><source>"{}" is already somebody's name or badge.</source><translation>“{}”已是他人的姓名或工牌。</translation></message>
<message><source>"{}" is neither a module nor one open lot.</source><translation>“{}”既不是模块，也不是某一个未完成的批次。</translation></message>
<message><source>"{}" is neither yes nor no.</source><translation>“{}”既不是 yes 也不是 no。</translation></message>
<message><source>"{}" is not a date. Write it like 2026-03-01.</source><translation>“{}”不是日期。请写成 2026-03-01。</translation></message>
<message><source>"{}" is not a number.</source><translation>“{}”不是数字。</translation></message>
<message><source>"{}" is not one of: {}.</source><translation>“{}”不是以下之一：{}。</translation></message>
<message><source>"{}" is not two hexadecimal digits.</source><translation>“{}”不是两位十六进制数。</translation></message>
<message><source>0 °C</source><translation>0 °C</translation></message>
<message><source>0.10–0.15 mm</source><translation>0.10–0.15 mm</translation></message>
<message><source>0.10–0.20 mm</source><translation>0.10–0.20 mm</translation></message>
<message><source>0.15–0.20 mm</source><translation>0.15–0.20 mm</translation></message>
<message><source>0.20–0.25 mm</source><translation>0.20–0.25 mm</translation></message>
<message><source>0.3–0.5 mm</source><translation>0.3–0.5 mm</translation></message>
<message><source>1.0–1.5 mm</source><translation>1.0–1.5 mm</translation></message>
<message><source>10 cycles of 30 min at 0 °C and 30 min at 50 °C</source><translation>0 °C 30 分钟、50 °C 30 分钟，共 10 个循环</translation></message>
<message><source>100 % inspection</source><translation>全数检验</translation></message>
<message><source>10–50 Hz, 5 g, 30 min along each of X, Y and Z</source><translation>10–50 Hz，5 g，X、Y、Z 方向各 30 分钟</translation></message>
<message><source>16 writes from 10</source><translation>从 10 写入 16 次</translation></message>
<message><source>2 of the last {} lots were rejected</source><translation>最近 {} 批中有 2 批被拒收</translation></message>
<message><source>2 {} {} apart; they must be at least {} apart</source><translation>2 个{}相距 {}；间距不得小于 {}</translation></message>
<message><source>2 {} {} apart; they must be more than {} apart</source><translation>2 个{}相距 {}；间距必须大于 {}</translation></message>
<message><source>20 cycles of 60 min at −20 °C and 60 min at 70 °C</source><translation>−20 °C 60 分钟、70 °C 60 分钟，共 20 个循环</translation></message>
<message><source>4-bit mode does not work. {}</source><translation>4 位模式不工作。{}</translation></message>
<message><source>40 °C, 90 % RH</source><translation>40 °C, 90 % RH</translation></message>
<message><source>5 lots in a row were accepted on tightened inspection</source><translation>加严检验时连续 5 批被接收</translation></message>
<message><source>5 lots were rejected on tightened inspection</source><translation>加严检验时累计 5 批被拒收</translation></message>
<message><source>5 × ±8 kV in air and 5 × ±4 kV in contact, 150 pF, 330 Ω</source><translation>空气放电 ±8 kV 和接触放电 ±4 kV 各 5 次，150 pF，330 Ω</translation></message>
<message><source>50 °C</source><translation>50 °C</translation></message>
<message><source>50 °C, 90 % RH</source><translation>50 °C, 90 % RH</translation></message>
<message><source>6 lots in a row rising or falling</source><translation>连续 6 批上升或下降</translation></message>
<message><source>60 °C</source><translation>60 °C</translation></message>
<message><source>70 °C</source><translation>70 °C</translation></message>
<message><source>8 lots in a row on one side of the centre</source><translation>连续 8 批位于中心线同一侧</translation></message>
<message><source>80 °C</source><translation>80 °C</translation></message>
<message><source>A .jsonl file holds OpenHTF test records.</source><translation>.jsonl 文件保存 OpenHTF 测试记录。</translation></message>
<message><source>A PIN is 4 to 64 digits.</source><translation>PIN 为 4 至 64 位数字。</translation></message>
<message><source>A backlight beyond its limit</source><translation>背光超出限值</translation></message>
<message><source>A dead LED</source><translation>一颗 LED 不亮</translation></message>
<message><source>A dead dot</source><translation>一个点不亮</translation></message>
<message><source>A discontinued supplier resumes on tightened inspection.</source><translation>被暂停检验的供应商以加严检验恢复。</translation></message>
<message><source>A missing row of dots</source><translation>缺一行点</translation></message>
<message><source>A module answers in the socket. Take it out</source><translation>插座中有模块应答。请取出</translation></message>
<message><source>A record was inserted before the first, as number {}</source><translation>第一条记录之前被插入一条记录，编号为 {}</translation></message>
<message><source>A scan cannot answer here, and was ignored.</source><translation>此处不能用扫描作答，已忽略。</translation></message>
<message><source>A starting severity can be set only before the first lot is decided.</source><translation>初始严格度只能在第一批判定之前设定。</translation></message>
<message><source>A worksheet holds {} rows. Export a shorter period, or use CSV.</source><translation>一张工作表最多 {} 行。请缩短导出期间，或使用 CSV。</translation></message>
<message><source>A wrong character</source><translation>一个字符错误</translation></message>
<message><source>ABORTED</source><translation>已中止</translation></message>
<message><source>ACCEPTED</source><translation>接收</translation></message>
<message><source>Approved {}.</source><translation>已批准 {}。</translation></message>
<message><source>AQLs, with spaces between</source><translation>AQL（以空格分隔）</translation></message>
<message><source>Abort</source><translation>中止</translation></message>
<message><source>Above AQL 10, lcdqc has single plans only.</source><translation>AQL 大于 10 时，lcdqc 只有一次抽样方案。</translation></message>
<message><source>Accepted</source><translation>接收</translation></message>
<message><source>Limiting quality (Pa 10 %)</source><translation>极限质量（Pa 10 %）</translation></message>
<message><source>Action</source><translation>操作</translation></message>
<message><source>Actions</source><translation>操作记录</translation></message>
<message><source>Add a person</source><translation>添加人员</translation></message>
<message><source>Add a photo</source><translation>添加照片</translation></message>
<message><source>Add finding</source><translation>添加记录</translation></message>
<message><source>Add from a file</source><translation>从文件添加</translation></message>
<message><source>Added as {}.</source><translation>已添加为 {}。</translation></message>
<message><source>Address at power-on</source><translation>上电时的地址</translation></message>
<message><source>Address hold</source><translation>地址保持时间</translation></message>
<message><source>Address set-up</source><translation>地址建立时间</translation></message>
<message><source>addressed as one line</source><translation>按单行寻址</translation></message>
<message><source>Adjust the jig's contrast setting.</source><translation>请调整治具的对比度设定。</translation></message>
<message><source>After</source><translation>试验后</translation></message>
<message><source>After {}, the busy flag and address read {} instead of {}</source><translation>{}之后，忙标志和地址读为 {}，而应为 {}</translation></message>
<message><source>After {}, {} {} reads {} instead of {}</source><translation>{}之后，{} {} 读为 {}，而应为 {}</translation></message>
<message><source>All dots off</source><translation>全灭</translation></message>
<message><source>All dots on</source><translation>全亮</translation></message>
<message><source>All wrong</source><translation>全部有误</translation></message>
<message><source>Also received as {}</source><translation>也已作为 {} 收货</translation></message>
<message><source>Also reduced</source><translation>同时显示放宽</translation></message>
<message><source>Also tightened</source><translation>同时显示加严</translation></message>
<message><source>Also zero-acceptance</source><translation>同时显示零缺陷</translation></message>
<message><source>Altered</source><translation>已被改动</translation></message>
<message><source>Ambient temperature</source><translation>环境温度</translation></message>
<message><source>An empty socket</source><translation>空插座</translation></message>
<message><source>an OLED module</source><translation>OLED 模块</translation></message>
<message><source>An open VSS or VDD pin on a jig with no IDD meter, since the module runs off its inputs.</source><translation>治具没有 IDD 仪表时的 VSS 或 VDD 引脚开路，因为模块可由输入端供电。</translation></message>
<message><source>Another fault…</source><translation>其他故障…</translation></message>
<message><source>Another program has it locked. Close that and try again.</source><translation>它被另一个程序锁定。请关闭该程序后重试。</translation></message>
<message><source>None allowed</source><translation>不允许</translation></message>
<message><source>any other size</source><translation>其他尺寸</translation></message>
<message><source>Anything on the glass that the operator overlooks: the simulated observer misses nothing.</source><translation>操作员漏看的屏幕缺陷：仿真观察者不会漏看。</translation></message>
<message><source>Attempt voided</source><translation>测试作废</translation></message>
<message><source>Attempts set aside</source><translation>不计入的测试</translation></message>
<message><source>Auto-advance: off</source><translation>自动切换：关</translation></message>
<message><source>Auto-advance: on</source><translation>自动切换：开</translation></message>
<message><source>Average sample number, for lots from a process.</source><translation>平均样本量，针对同一过程的连续批。</translation></message>
<message><source>Back</source><translation>返回</translation></message>
<message><source>Back up the records</source><translation>备份记录</translation></message>
<message><source>Backlight</source><translation>背光</translation></message>
<message><source>Backlight current IF</source><translation>背光电流 IF</translation></message>
<message><source>Backlight current when warm</source><translation>发热后的背光电流</translation></message>
<message><source>Backlight current, absolute maximum</source><translation>背光电流绝对最大额定值</translation></message>
<message><source>Backlight drift by lot</source><translation>各批背光漂移</translation></message>
<message><source>Backlight in reverse</source><translation>背光反向</translation></message>
<message><source>Backlight measurement waived</source><translation>免测背光</translation></message>
<message><source>Backlight power</source><translation>背光功率</translation></message>
<message><source>Backlight power, absolute maximum</source><translation>背光功率绝对最大额定值</translation></message>
<message><source>Backlight reverse current</source><translation>背光反向电流</translation></message>
<message><source>Backlight voltage VF</source><translation>背光电压 VF</translation></message>
<message><source>Backlight voltage when warm</source><translation>发热后的背光电压</translation></message>
<message><source>Backlight when warm</source><translation>发热后的背光</translation></message>
<message><source>Badge (optional)</source><translation>工牌（选填）</translation></message>
<message><source>Before</source><translation>试验前</translation></message>
<message><source>Blink</source><translation>闪烁</translation></message>
<message><source>blue</source><translation>蓝色</translation></message>
<message><source>Board and connector</source><translation>电路板与连接器</translation></message>
<message><source>Bus at highest VDD</source><translation>最高 VDD 下的总线</translation></message>
<message><source>Bus at lowest VDD</source><translation>最低 VDD 下的总线</translation></message>
<message><source>Bus timing and logic levels that only just miss the datasheet: the jig stays well inside both.</source><translation>仅略超出规格书的总线时序和逻辑电平：治具在两方面都留有很大余量。</translation></message>
<message><source>Busy flag and address</source><translation>忙标志与地址</translation></message>
<message><source>By</source><translation>经办</translation></message>
<message><source>CGRAM's addresses are 00 to 3F.</source><translation>CGRAM 的地址为 00 至 3F。</translation></message>
<message><source>CGRAM's top three bits, address wraps other than 27 to 40, and the pull-ups: good controllers differ in them.</source><translation>CGRAM 的高三位、27 到 40 以外的地址回绕以及上拉：合格的控制器在这些方面各不相同。</translation></message>
<message><source>Calibration due</source><translation>校准到期日</translation></message>
<message><source>Came out</source><translation>取出时间</translation></message>
<message><source>can never apply, since the band before it takes those sizes. Put the smaller first.</source><translation>永远不会适用，因为前一个区间已包含这些尺寸。请将较小的放在前面。</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Cancel the lot</source><translation>取消本批</translation></message>
<message><source>Cancelled</source><translation>已取消</translation></message>
<message><source>Cancelled by QA</source><translation>已由 QA 取消</translation></message>
<message><source>cannot stand beside vop, which is VDD − V0. Keep one.</source><translation>不能与 vop（即 VDD − V0）并存。请只保留一个。</translation></message>
<message><source>Cannot start the process that guards the jig: {}.</source><translation>无法启动保护治具的进程：{}。</translation></message>
<message><source>Cells not blank at power-on</source><translation>上电时非空白的单元数</translation></message>
<message><source>Probability of acceptance</source><translation>接收概率</translation></message>
<message><source>Probability of acceptance, %</source><translation>接收概率，%</translation></message>
<message><source>Character set</source><translation>字符集</translation></message>
<message><source>Character {} has a wrong pattern</source><translation>字符 {}（十六进制）图形错误</translation></message>
<message><source>Characters in a row</source><translation>每行字符数</translation></message>
<message><source>Characters of {}</source><translation>{} 的字符</translation></message>
<message><source>Characters, {} of {}</source><translation>字符，第 {} 页，共 {} 页</translation></message>
<message><source>Check of the jig {}</source><translation>治具 {} 点检</translation></message>
<message><source>Check that a driver seats in every screw.</source><translation>确认螺丝刀能卡入每颗螺丝。</translation></message>
<message><source>Check that every screw is there and tight.</source><translation>确认每颗螺丝都在且已拧紧。</translation></message>
<message><source>Check that the coating covers all the ITO tracks on the glass.</source><translation>确认涂层完全覆盖玻璃上的 ITO 线路。</translation></message>
<message><source>Check that the file and its folder can be written.</source><translation>请确认该文件及其文件夹可以写入。</translation></message>
<message><source>Check that the marking on each part can be read.</source><translation>确认每个元件上的标识可以辨认。</translation></message>
<message><source>Check that the protective film covers all of the glass.</source><translation>确认保护膜完全覆盖玻璃。</translation></message>
<message><source>Check the jig</source><translation>治具点检</translation></message>
<message><source>Check the logic supply and its leads.</source><translation>请检查逻辑电源及引线。</translation></message>
<message><source>Checked</source><translation>已检查</translation></message>
<message><source>Checkerboard</source><translation>棋盘格</translation></message>
<message><source>Checkerboards</source><translation>棋盘格</translation></message>
<message><source>Choose</source><translation>选择</translation></message>
<message><source>Class</source><translation>等级</translation></message>
<message><source>Clear</source><translation>清屏</translation></message>
<message><source>Clear and Home time</source><translation>清屏与归位时间</translation></message>
<message><source>Clear changes CGRAM {}</source><translation>清屏改变了 CGRAM {}</translation></message>
<message><source>Clear display</source><translation>清屏</translation></message>
<message><source>Clear time</source><translation>清屏时间</translation></message>
<message><source>Colour x</source><translation>色坐标 x</translation></message>
<message><source>Colour y</source><translation>色坐标 y</translation></message>
<message><source>Compare every character with the datasheet's table before this font is approved. Units will be failed by it.</source><translation>批准此字库前，请将每个字符与规格书的字符表核对。样品将依据它判定不合格。</translation></message>
<message><source>Compare plans</source><translation>比较抽样方案</translation></message>
<message><source>Compare the parts with a good board: none missing, extra, different or turned round.</source><translation>与良品板比对元件：不得缺件、多件、错件或反向。</translation></message>
<message><source>Compare the types for at most 3 AQLs at a time.</source><translation>每次最多比较 3 个 AQL 的方案类型。</translation></message>
<message><source>Conditions</source><translation>条件</translation></message>
<message><source>Conditions, as entered</source><translation>录入的条件</translation></message>
<message><source>Confirm the unit</source><translation>确认样品</translation></message>
<message><source>Connector</source><translation>连接器</translation></message>
<message><source>Construction</source><translation>结构</translation></message>
<message><source>Contrast range</source><translation>对比度范围</translation></message>
<message><source>Controller</source><translation>控制器</translation></message>
<message><source>Corrective action</source><translation>纠正措施</translation></message>
<message><source>Cosmetic criteria</source><translation>外观判定项目</translation></message>
<message><source>Cosmetic criteria ({})</source><translation>外观判定标准（{}）</translation></message>
<message><source>Cosmetic inspection</source><translation>外观检验</translation></message>
<message><source>Count the units in packing order, and note each one's number. The station asks for them in random order.</source><translation>按包装顺序清点，并记下每件的序号。工位会以随机顺序要求取样。</translation></message>
<message><source>Criteria</source><translation>判定项目</translation></message>
<message><source>Criterion</source><translation>判定项目</translation></message>
<message><source>Critical</source><translation>致命</translation></message>
<message><source>Current</source><translation>电流</translation></message>
<message><source>Cursor</source><translation>光标</translation></message>
<message><source>Cursor shift</source><translation>光标移位</translation></message>
<message><source>DDRAM's addresses are 00 to 27 and 40 to 67.</source><translation>DDRAM 的地址为 00 至 27 和 40 至 67。</translation></message>
<message><source>Damp heat</source><translation>湿热</translation></message>
<message><source>Data hold</source><translation>数据保持时间</translation></message>
<message><source>Data set-up</source><translation>数据建立时间</translation></message>
<message><source>Date code</source><translation>日期代码</translation></message>
<message><source>Decided</source><translation>判定</translation></message>
<message><source>Scope: {}. Only decided first submissions count.</source><translation>范围：{}。仅统计已判定的初次提交批。</translation></message>
<message><source>Decimal commas in CSV</source><translation>CSV 用逗号作小数点</translation></message>
<message><source>Decision rule</source><translation>判定规则</translation></message>
<message><source>Defective</source><translation>不合格品</translation></message>
<message><source>Defective ppm (95 % interval)</source><translation>不合格 ppm（95 % 区间）</translation></message>
<message><source>Defective, %</source><translation>不合格率，%</translation></message>
<message><source>Defects</source><translation>缺陷</translation></message>
<message><source>Defects by frequency</source><translation>缺陷频次</translation></message>
<message><source>Defects found</source><translation>发现的缺陷</translation></message>
<message><source>Depth</source><translation>厚度</translation></message>
<message><source>Derating</source><translation>每度降额</translation></message>
<message><source>Description</source><translation>说明</translation></message>
<message><source>Did you mean "{}"?</source><translation>是否指“{}”？</translation></message>
<message><source>Disable the account</source><translation>停用账户</translation></message>
<message><source>Display</source><translation>显示</translation></message>
<message><source>Display shift</source><translation>显示移位</translation></message>
<message><source>Disposition</source><translation>处置</translation></message>
<message><source>Do the dots alternate, all over the glass?</source><translation>整个屏幕上的点都交替亮灭吗？</translation></message>
<message><source>Does an underline step back and forth?</source><translation>下划线是否来回移动？</translation></message>
<message><source>Does one whole character blink?</source><translation>是否有一整个字符在闪烁？</translation></message>
<message><source>Does the diamond step left and right as shown?</source><translation>菱形是否如图左右移动？</translation></message>
<message><source>Done</source><translation>完成</translation></message>
<message><source>Dot</source><translation>点</translation></message>
<message><source>Dot column {} is open: check the zebra strips</source><translation>第 {} 点列开路：请检查导电胶条</translation></message>
<message><source>Dot columns {} and {} are shorted</source><translation>第 {} 与第 {} 点列短路</translation></message>
<message><source>Dot pitch</source><translation>点距</translation></message>
<message><source>Dot row {} is open: check the zebra strips</source><translation>第 {} 点行开路：请检查导电胶条</translation></message>
<message><source>Dot rows {} and {} are shorted</source><translation>第 {} 与第 {} 点行短路</translation></message>
<message><source>Dot {} ({}) is stuck off</source><translation>点 {}（{}）常灭</translation></message>
<message><source>Dot {} ({}) is stuck on</source><translation>点 {}（{}）常亮</translation></message>
<message><source>Drift</source><translation>漂移</translation></message>
<message><source>Drive</source><translation>驱动条件</translation></message>
<message><source>Drop, packed</source><translation>跌落（带包装）</translation></message>
<message><source>E cycle</source><translation>E 周期</translation></message>
<message><source>E pulse</source><translation>E 脉宽</translation></message>
<message><source>ERROR</source><translation>出错</translation></message>
<message><source>Electrostatic discharge</source><translation>静电放电</translation></message>
<message><source>Empty jig</source><translation>空治具</translation></message>
<message><source>Entered by</source><translation>录入人</translation></message>
<message><source>Entry mode</source><translation>输入方式</translation></message>
<message><source>Every unit and attempt</source><translation>全部样品与测试</translation></message>
<message><source>Execution time</source><translation>执行时间</translation></message>
<message><source>Expected</source><translation>应显示</translation></message>
<message><source>Export</source><translation>导出</translation></message>
<message><source>FAIL</source><translation>不合格</translation></message>
<message><source>Failed</source><translation>不合格</translation></message>
<message><source>Fault</source><translation>故障</translation></message>
<message><source>Faults can be given only to the simulated jig.</source><translation>只能给仿真治具设置故障。</translation></message>
<message><source>Faults that need heat or vibration, RAM that holds for 0.1 s and then forgets, and a contact that never lapses while it is watched.</source><translation>需要高温或振动才出现的故障、保持 0.1 s 之后才丢失数据的 RAM，以及观察期间从未断开的接触点。</translation></message>
<message><source>Findings</source><translation>外观记录</translation></message>
<message><source>Findings kept for the next attempt: {}</source><translation>留待下次测试的外观记录：{}</translation></message>
<message><source>Findings on the module's outline and viewing area, to scale. Filled: part of a defect, with its sample position. Hollow: within the limits.</source><translation>按比例标在模块外形和可视区上的外观记录。实心：构成缺陷，附样品序号。空心：在限值以内。</translation></message>
<message><source>Findings: {}</source><translation>外观记录：{}</translation></message>
<message><source>Finish the sample</source><translation>测完样本</translation></message>
<message><source>First day, such as 2026-01-31</source><translation>起始日，如 2026-01-31</translation></message>
<message><source>First pull</source><translation>首次抽取</translation></message>
<message><source>First-pass yield</source><translation>一次合格率</translation></message>
<message><source>First-pass yield: {} of {}.</source><translation>一次合格率：{1} 件中 {0} 件。</translation></message>
<message><source>For QA</source><translation>请 QA 注意</translation></message>
<message><source>For a supplier whose history is on paper.</source><translation>用于历史记录在纸面上的供应商。</translation></message>
<message><source>For an open lot that was opened by mistake.</source><translation>用于误开且尚未判定的批次。</translation></message>
<message><source>Found in the jig: {}. Inspect the unit all the same.</source><translation>治具发现：{}。仍请检验该样品的外观。</translation></message>
<message><source>Frame</source><translation>铁框</translation></message>
<message><source>From 80 cm onto 1 corner, 3 edges and 6 faces</source><translation>高度 80 cm，1 角 3 棱 6 面</translation></message>
<message><source>From the left, mm</source><translation>距左边，mm</translation></message>
<message><source>From the top, mm</source><translation>距上边，mm</translation></message>
<message><source>Function set</source><translation>功能设置</translation></message>
<message><source>GPIO failed on {}: {}. Check the jig's connection and the jig file.</source><translation>{} 上的 GPIO 出错：{}。请检查治具连接和治具文件。</translation></message>
<message><source>GPIO line {} ({}) is held by "{}". Stop that program or driver, or use another line.</source><translation>GPIO 线路 {}（{}）被“{}”占用。请停止该程序或驱动，或改用其他线路。</translation></message>
<message><source>Give up this result</source><translation>放弃此结果</translation></message>
<message><source>Glass</source><translation>玻璃</translation></message>
<message><source>Glass and backlight</source><translation>玻璃与背光</translation></message>
<message><source>green</source><translation>绿色</translation></message>
<message><source>Grey dashes: the centre and the control limits. Large red dots: signals.</source><translation>灰色虚线：中心线和控制限。大红点：异常信号。</translation></message>
<message><source>HOLD</source><translation>待判</translation></message>
<message><source>Hand readings</source><translation>手测读数</translation></message>
<message><source>Height</source><translation>高度</translation></message>
<message><source>High temperature, operating</source><translation>高温工作</translation></message>
<message><source>High temperature, storage</source><translation>高温存放</translation></message>
<message><source>Highest</source><translation>最高</translation></message>
<message><source>History</source><translation>历史</translation></message>
<message><source>History of the whole plant</source><translation>全厂历史</translation></message>
<message><source>Home time</source><translation>归位时间</translation></message>
<message><source>Hours</source><translation>小时</translation></message>
<message><source>Identity</source><translation>标识</translation></message>
<message><source>If it has been reworked, declare it a resubmission.</source><translation>若已返工，请声明为再提交批。</translation></message>
<message><source>Ignored if</source><translation>忽略条件</translation></message>
<message><source>Ignored if {}</source><translation>若{}则忽略不计</translation></message>
<message><source>Import a list</source><translation>导入清单</translation></message>
<message><source>Import a receiving list</source><translation>导入收货清单</translation></message>
<message><source>In all</source><translation>累计</translation></message>
<message><source>In lot</source><translation>批内序号</translation></message>
<message><source>In reverse the backlight draws all {} that the source allows</source><translation>反向时背光耗尽了电源允许的 {}</translation></message>
<message><source>In the chamber</source><translation>在试验箱中</translation></message>
<message><source>Incoming inspection of lot {}</source><translation>批次 {} 来料检验报告</translation></message>
<message><source>Incomplete</source><translation>未完成</translation></message>
<message><source>Inspected</source><translation>已检</translation></message>
<message><source>Inspected by</source><translation>检验员</translation></message>
<message><source>Instruction times</source><translation>指令时间</translation></message>
<message><source>Instrument</source><translation>仪器</translation></message>
<message><source>Instrument {} ({}): {}. Check that it is on and connected.</source><translation>仪器 {}（{}）：{}。请确认它已开机并连接。</translation></message>
<message><source>Instruments and calibration</source><translation>仪器与校准</translation></message>
<message><source>Intact</source><translation>完好</translation></message>
<message><source>Intermittent contact on {}. Seen only once: {}</source><translation>{} 间歇性接触不良。仅出现一次：{}</translation></message>
<message><source>Intermittent contact on {}: the failure does not repeat in the same way</source><translation>{} 间歇性接触不良：故障不以同样方式重现</translation></message>
<message><source>Inverse checkerboard</source><translation>反相棋盘格</translation></message>
<message><source>Irregular production</source><translation>生产不稳定</translation></message>
<message><source>Is every character exactly as shown?</source><translation>每个字符都与图示完全一致吗？</translation></message>
<message><source>Is every character the one shown? Its shape may differ.</source><translation>每个字符都与所示相同吗？字形可以不同。</translation></message>
<message><source>Is every dot off, and the backlight even?</source><translation>每个点都熄灭、背光均匀吗？</translation></message>
<message><source>Is every dot off?</source><translation>每个点都熄灭了吗？</translation></message>
<message><source>Is every dot on, and the backlight even?</source><translation>每个点都点亮、背光均匀吗？</translation></message>
<message><source>is shorter than the pulse of {} within it. Correct one of them.</source><translation>短于其中 {} 的脉冲。请更正其中之一。</translation></message>
<message><source>Is the pattern clear at both the pale and the dark setting?</source><translation>在偏淡和偏浓两种设定下，图案都清晰吗？</translation></message>
<message><source>It does not count. Keep it, and test it again.</source><translation>本次不计入。请留下它并重测。</translation></message>
<message><source>It failed in the jig ({}). Only its visual inspection is left.</source><translation>它在治具上不合格（{}）。只剩外观检验。</translation></message>
<message><source>It is damaged. Keep it, and restore a backup.</source><translation>它已损坏。请保留它，并恢复备份。</translation></message>
<message><source>It is not an lcdqc database, and was left as it is.</source><translation>它不是 lcdqc 数据库，未作改动。</translation></message>
<message><source>It is right</source><translation>其实正确</translation></message>
<message><source>Its encoding, if it is not Unicode</source><translation>文件编码（若不是 Unicode）</translation></message>
<message><source>JIG ERROR</source><translation>治具出错</translation></message>
<message><source>Jig</source><translation>治具</translation></message>
<message><source>Judged as the kind of spot that it looks like</source><translation>按与其相似的点状缺陷判定</translation></message>
<message><source>Keep</source><translation>确定</translation></message>
<message><source>Keep it on DC mA. Put its red lead on VDD, and its black through a 1 kΩ resistor to VSS.</source><translation>保持直流 mA 挡。红表笔接 VDD，黑表笔经 1 kΩ 电阻接 VSS。</translation></message>
<message><source>Keep it on DC µA. Change the resistor for one of 22 kΩ.</source><translation>保持直流 µA 挡。把电阻换成 22 kΩ。</translation></message>
<message><source>Keep this file as it is, and compare it with a backup.</source><translation>请保持此文件原样，并与备份比对。</translation></message>
<message><source>Keep this unit apart: it belongs to a reliability test, not to a lot.</source><translation>请单独存放此样品：它属于可靠性试验，不属于任何批次。</translation></message>
<message><source>LCD drive VOP</source><translation>LCD 驱动电压 VOP</translation></message>
<message><source>LCD module inspection</source><translation>LCD 模块检验</translation></message>
<message><source>Known controller</source><translation>已知控制器</translation></message>
<message><source>Label</source><translation>标签</translation></message>
<message><source>Last day</source><translation>截止日</translation></message>
<message><source>Last good check</source><translation>上次点检合格</translation></message>
<message><source>Level</source><translation>检验水平</translation></message>
<message><source>Light</source><translation>光学</translation></message>
<message><source>Light measured on the bare backlight</source><translation>光学读数测自裸背光</translation></message>
<message><source>Light sensor</source><translation>光传感器</translation></message>
<message><source>Light the glass</source><translation>点亮屏幕</translation></message>
<message><source>Limit</source><translation>限值</translation></message>
<message><source>Limits</source><translation>限值</translation></message>
<message><source>Logic</source><translation>逻辑电源</translation></message>
<message><source>Logic current</source><translation>逻辑电流</translation></message>
<message><source>Logic current IDD</source><translation>逻辑电流 IDD</translation></message>
<message><source>Logic supply VDD</source><translation>逻辑电压 VDD</translation></message>
<message><source>Logic with the light on</source><translation>背光点亮时的逻辑</translation></message>
<message><source>Longest ordinary instruction</source><translation>最长的普通指令</translation></message>
<message><source>Look all round the frame for cracks and breaks.</source><translation>查看铁框四周有无裂纹和断裂。</translation></message>
<message><source>Look along the frame for dents and pricks.</source><translation>沿铁框查看凹痕和刺伤。</translation></message>
<message><source>Look along the frame for scratches.</source><translation>沿铁框查看划伤。</translation></message>
<message><source>Look for breaks in the heat seal's conductors.</source><translation>查看斑马纸的导线有无断裂。</translation></message>
<message><source>Look for clear specks in the glass and bubbles under the polariser.</source><translation>查看玻璃内的透亮斑点和偏光片下的气泡。</translation></message>
<message><source>Look for copper that has peeled off the board into the viewing area.</source><translation>查看有无从电路板剥落到可视区内的铜箔。</translation></message>
<message><source>Look for dark specks in the glass and pricks in the polariser.</source><translation>查看玻璃内的黑色斑点和偏光片上的刺伤。</translation></message>
<message><source>Look for holes in the flat cable, and whether a conductor shows.</source><translation>查看排线有无破孔，导体是否外露。</translation></message>
<message><source>Look for holes in the heat seal.</source><translation>查看斑马纸有无破孔。</translation></message>
<message><source>Look for lumps in the flat cable's solder joints.</source><translation>查看排线焊点有无凸起。</translation></message>
<message><source>Look for rust on the frame and its tabs.</source><translation>查看铁框及其固定脚有无锈迹。</translation></message>
<message><source>Look for rust on the screws.</source><translation>查看螺丝有无锈迹。</translation></message>
<message><source>Look from 30 cm, in normal light, no more than 45° from straight on.</source><translation>在正常光线下，距离 30 cm，偏离正面不超过 45° 观察。</translation></message>
<message><source>Looks like</source><translation>类似于</translation></message>
<message><source>Lost PIN</source><translation>忘记 PIN</translation></message>
<message><source>Lot</source><translation>批次</translation></message>
<message><source>Lot {}</source><translation>批次 {}</translation></message>
<message><source>Lot {} cannot come back, because its disposition is "{}".</source><translation>批次 {} 的处置是“{}”，不能再提交。</translation></message>
<message><source>Lot {} from {} was already received, as {} ({}). {}</source><translation>{1} 的批号 {0} 已收货，编号 {2}（{3}）。{4}</translation></message>
<message><source>Lot {} had only {} units. Give the further ones a lot number of their own.</source><translation>批次 {} 只有 {} 件。多出的部分请使用单独的批号。</translation></message>
<message><source>Lot {} has its disposition, so its sample stands.</source><translation>批次 {} 已处置，其样本不能再更改。</translation></message>
<message><source>Lot {} has no attempt {}.</source><translation>批次 {} 没有第 {} 次测试。</translation></message>
<message><source>Lot {} is cancelled, and can no longer change.</source><translation>批次 {} 已取消，不能再更改。</translation></message>
<message><source>Lot {} is decided, and only an open lot can be cancelled. If its results are wrong, void them and test those units again.</source><translation>批次 {} 已判定，只有未判定的批次才能取消。若结果有误，请作废后重测那些样品。</translation></message>
<message><source>Lot {} is not rejected.</source><translation>批次 {} 未被拒收。</translation></message>
<message><source>Lot {} is rejected. Decide what happens to it before signing it off.</source><translation>批次 {} 已拒收。请先决定处置方式再签核。</translation></message>
<message><source>Lot {} is signed off, and can no longer change.</source><translation>批次 {} 已签核，不能再更改。</translation></message>
<message><source>Lot {} still has {} {unit|units} to test.</source><translation>批次 {} 还有 {} 件待测。</translation></message>
<message><source>Lot {} · digest {}</source><translation>批次 {} · 摘要 {}</translation></message>
<message><source>Lot, in the order decided</source><translation>批次（按判定顺序）</translation></message>
<message><source>Lot: {}</source><translation>本批：{}</translation></message>
<message><source>Lots accepted</source><translation>接收批数</translation></message>
<message><source>Low temperature, operating</source><translation>低温工作</translation></message>
<message><source>Low temperature, storage</source><translation>低温存放</translation></message>
<message><source>Lowest</source><translation>最低</translation></message>
<message><source>Luminance</source><translation>亮度</translation></message>
<message><source>Luminance and colour</source><translation>亮度与色度</translation></message>
<message><source>MIL-STD-105E has no AQL of {}. Use one of: {}.</source><translation>MIL-STD-105E 没有 AQL {}。请使用：{}。</translation></message>
<message><source>MIL-STD-105E, level {}, code letter {}</source><translation>MIL-STD-105E，检验水平 {}，样本量字码 {}</translation></message>
<message><source>Major</source><translation>主要</translation></message>
<message><source>Marginal</source><translation>临界</translation></message>
<message><source>max</source><translation>最大值</translation></message>
<message><source>measured over the last {} {lot|lots} ({})</source><translation>按最近 {} 批实测（{}）</translation></message>
<message><source>Mean, {}</source><translation>均值，{}</translation></message>
<message><source>Measure how far the dot matrix is turned (θ). For a segment, measure its designed width B and the width A that is left.</source><translation>测量点阵的偏转角（θ）。对于笔段，测量设计宽度 B 和剩余宽度 A。</translation></message>
<message><source>Measure how much (X) of the terminal's length Z is on the pad, and how much (Y) of the part's width D hangs over.</source><translation>测量端子长度 Z 中位于焊盘上的部分（X），以及元件宽度 D 中悬出的部分（Y）。</translation></message>
<message><source>Measure how much (Y) of the part's width D hangs over the pad.</source><translation>测量元件宽度 D 中悬出焊盘的部分（Y）。</translation></message>
<message><source>Measure the angle θ between the solder fillet and the pad.</source><translation>测量焊锡弧面与焊盘的夹角 θ。</translation></message>
<message><source>Measure the angle θ by which the flat cable is out of square.</source><translation>测量排线的歪斜角 θ。</translation></message>
<message><source>Measure the offset X along a contact of length Z, and the offset Y across its width D.</source><translation>测量沿触点长度 Z 方向的偏移 X，以及沿宽度 D 方向的偏移 Y。</translation></message>
<message><source>Measured</source><translation>测量值</translation></message>
<message><source>Merge names</source><translation>合并名称</translation></message>
<message><source>Minor</source><translation>次要</translation></message>
<message><source>Minutes for a unit</source><translation>每件用时（分钟）</translation></message>
<message><source>Minutes saved</source><translation>节省分钟数</translation></message>
<message><source>Model</source><translation>型号</translation></message>
<message><source>Module</source><translation>模块</translation></message>
<message><source>Module (empty for all)</source><translation>模块（留空为全部）</translation></message>
<message><source>Module specs</source><translation>模块规格</translation></message>
<message><source>Month</source><translation>月份</translation></message>
<message><source>Must be at least {} apart</source><translation>间距不得小于 {}</translation></message>
<message><source>Must be more than {} apart</source><translation>间距必须大于 {}</translation></message>
<message><source>NOT TESTED</source><translation>未测试</translation></message>
<message><source>Name</source><translation>姓名</translation></message>
<message><source>Name of the jig's adapter, if it has its own</source><translation>治具转接板的名称（如有专用名称）</translation></message>
<message><source>Name or badge</source><translation>姓名或工牌</translation></message>
<message><source>New PIN</source><translation>新 PIN</translation></message>
<message><source>Next page</source><translation>下一页</translation></message>
<message><source>Next stage</source><translation>进入下一阶段</translation></message>
<message><source>Next switch</source><translation>下一次转移</translation></message>
<message><source>Next unit</source><translation>下一件</translation></message>
<message><source>no font file</source><translation>无字库文件</translation></message>
<message><source>no limit is set on gaps between deliveries</source><translation>未设交货间隔上限</translation></message>
<message><source>No font was learnt. Seat a unit that is known to be good. {}</source><translation>未学习到字库。请放入已知良好的样品。{}</translation></message>
<message><source>No font was learnt: the camera is unsure of some dots. Wipe the glass, and set the camera up again.</source><translation>未学习到字库：摄像头无法确定某些点。请擦拭玻璃并重新设置摄像头。</translation></message>
<message><source>No GPIO chip has the label {}. This computer has: {}. Correct the jig file.</source><translation>没有标签为 {} 的 GPIO 芯片。本机有：{}。请更正治具文件。</translation></message>
<message><source>No backup was made, because the copy does not verify: {}. Run lcdqc db verify, and keep the older backups.</source><translation>副本未通过校验，因此没有备份：{}。请运行 lcdqc db verify，并保留较早的备份。</translation></message>
<message><source>No class is discontinued.</source><translation>没有被暂停检验的等级。</translation></message>
<message><source>No class is on reduced inspection.</source><translation>没有处于放宽检验的等级。</translation></message>
<message><source>No findings</source><translation>没有外观记录</translation></message>
<message><source>No lots.</source><translation>没有批次。</translation></message>
<message><source>No module found: nothing in the socket draws current or answers. Seat the module and test it again.</source><translation>未发现模块：插座中没有电流，也没有应答。请放好模块后重测。</translation></message>
<message><source>No reading was typed within 25 s, so the power was removed. Have the meter ready and test the unit again.</source><translation>25 秒内未输入读数，已断电。请准备好仪表后重测。</translation></message>
<message><source>No risk is given for a plan that counts defects per hundred units (AQL above 10), or whose sample is smaller than Re.</source><translation>按每百单位缺陷数计（AQL 大于 10）或样本量小于 Re 的方案，不给出风险。</translation></message>
<message><source>No signal in the last {} {lot|lots}. The centre is {}.</source><translation>最近 {} 批没有异常信号。中心值为 {}。</translation></message>
<message><source>No, I will reseat it</source><translation>否，我重新放置</translation></message>
<message><source>No.</source><translation>序号</translation></message>
<message><source>Nobody with the name or badge "{}" has an account here.</source><translation>这里没有姓名或工牌为“{}”的账户。</translation></message>
<message><source>Nonconformance</source><translation>不合格报告</translation></message>
<message><source>Nonconformance report {}</source><translation>不合格报告 {}</translation></message>
<message><source>None.</source><translation>无。</translation></message>
<message><source>Not stored</source><translation>未保存</translation></message>
<message><source>Not tested: {}</source><translation>未测试：{}</translation></message>
<message><source>Note</source><translation>备注</translation></message>
<message><source>Notes, with | between them</source><translation>备注，以 | 分隔</translation></message>
<message><source>Nothing found.</source><translation>未找到。</translation></message>
<message><source>Nothing in it can change afterwards.</source><translation>此后本批不能再有任何更改。</translation></message>
<message><source>OPEN: this lot is not decided</source><translation>检验中：本批尚未判定</translation></message>
<message><source>On average</source><translation>平均</translation></message>
<message><source>On the simulated jig</source><translation>在仿真治具上</translation></message>
<message><source>Once you confirm it, nothing can be changed.</source><translation>确认之后不能再更改。</translation></message>
<message><source>Only QA may do this, and {} is an operator.</source><translation>只有 QA 可以执行此操作，而 {} 是操作员。</translation></message>
<message><source>Only root may use {}. Install lcdqc's udev rule, join the group gpio (sudo usermod -aG gpio $USER), then log in again.</source><translation>只有 root 可以使用 {}。请安装 lcdqc 的 udev 规则，加入 gpio 组（sudo usermod -aG gpio $USER），然后重新登录。</translation></message>
<message><source>Open</source><translation>检验中</translation></message>
<message><source>Open the lot</source><translation>开批</translation></message>
<message><source>Open these lots</source><translation>开立这些批次</translation></message>
<message><source>Opened</source><translation>开批</translation></message>
<message><source>Operating characteristic. Solid: lots from a process (binomial). Dashed: one lot of this size (hypergeometric).</source><translation>抽检特性曲线。实线：来自过程的连续批（二项分布）。虚线：此批量的单批（超几何分布）。</translation></message>
<message><source>Operator</source><translation>操作员</translation></message>
<message><source>Ordinary instructions take {}; the limit is {}</source><translation>普通指令用时 {}，允许 {}</translation></message>
<message><source>Origin</source><translation>出处</translation></message>
<message><source>Oscillator</source><translation>振荡器</translation></message>
<message><source>Outline dimensions</source><translation>外形尺寸</translation></message>
<message><source>PASS</source><translation>合格</translation></message>
<message><source>PIN</source><translation>PIN</translation></message>
<message><source>Page {} of {}</source><translation>第 {} 页，共 {} 页</translation></message>
<message><source>Panel's transmission</source><translation>面板透过率</translation></message>
<message><source>Paper for reports</source><translation>报告纸张</translation></message>
<message><source>Pareto chart: units of the sample with each kind of defect.</source><translation>排列图：样本中具有各类缺陷的件数。</translation></message>
<message><source>Passed first time</source><translation>一次合格</translation></message>
<message><source>Pause the lot</source><translation>暂停本批</translation></message>
<message><source>Peak wavelength</source><translation>峰值波长</translation></message>
<message><source>People</source><translation>人员</translation></message>
<message><source>Pictures</source><translation>画面</translation></message>
<message><source>Pinout</source><translation>引脚排列</translation></message>
<message><source>Plan</source><translation>抽样方案</translation></message>
<message><source>Plans for a lot of {}</source><translation>批量 {} 的抽样方案</translation></message>
<message><source>Plant history as of</source><translation>工厂历史截至</translation></message>
<message><source>Plant: {}</source><translation>工厂库：{}</translation></message>
<message><source>Poor contact</source><translation>接触不良</translation></message>
<message><source>Power-up</source><translation>上电</translation></message>
<message><source>Powered, all dots off: leave it in the jig.</source><translation>已通电，全灭：请留在治具中。</translation></message>
<message><source>Powered, all dots on: leave it in the jig.</source><translation>已通电，全亮：请留在治具中。</translation></message>
<message><source>Previous page</source><translation>上一页</translation></message>
<message><source>Previous picture</source><translation>上一画面</translation></message>
<message><source>Producer's risk at the AQL</source><translation>AQL 处的生产方风险</translation></message>
<message><source>Purchase order</source><translation>采购单号</translation></message>
<message><source>Purchase order (optional)</source><translation>采购单号（选填）</translation></message>
<message><source>Put it in the PASS bin.</source><translation>请放入合格品箱。</translation></message>
<message><source>Put it in the REJECT bin, marked {}.</source><translation>请标注“{}”，放入不合格品箱。</translation></message>
<message><source>QA can give anyone a new PIN. If QA's own is lost, use the station's recovery code.</source><translation>QA 可为任何人重设 PIN。若 QA 自己的 PIN 遗失，请使用工位的恢复码。</translation></message>
<message><source>QA desk</source><translation>QA 工作台</translation></message>
<message><source>Quantity</source><translation>数量</translation></message>
<message><source>Quit</source><translation>退出</translation></message>
<message><source>RAM isolation</source><translation>RAM 隔离</translation></message>
<message><source>RAM retention</source><translation>RAM 数据保持</translation></message>
<message><source>REJECTED</source><translation>拒收</translation></message>
<message><source>Range</source><translation>范围</translation></message>
<message><source>Read delay</source><translation>读延迟</translation></message>
<message><source>Read the meter now. The power comes off after 25 s.</source><translation>请立即读取仪表。25 秒后断电。</translation></message>
<message><source>Reading</source><translation>读数</translation></message>
<message><source>Reading: the plant</source><translation>查看范围：全厂</translation></message>
<message><source>Reading: this station</source><translation>查看范围：本工位</translation></message>
<message><source>Readings against limits</source><translation>读数与限值</translation></message>
<message><source>Readings and remarks</source><translation>读数与备注</translation></message>
<message><source>Reason</source><translation>理由</translation></message>
<message><source>Receive a lot</source><translation>收货</translation></message>
<message><source>Received</source><translation>收货日期</translation></message>
<message><source>Record</source><translation>记录</translation></message>
<message><source>Record digest</source><translation>记录摘要</translation></message>
<message><source>Recovery</source><translation>恢复</translation></message>
<message><source>Recovery code</source><translation>恢复码</translation></message>
<message><source>Recovery required</source><translation>所需恢复时间</translation></message>
<message><source>Reduced inspection is not earned.</source><translation>尚不具备放宽检验的条件。</translation></message>
<message><source>Rejected</source><translation>拒收</translation></message>
<message><source>Rejects if</source><translation>拒收条件</translation></message>
<message><source>Rejects if {}</source><translation>若 {} 则不合格</translation></message>
<message><source>Reliability qualification {}</source><translation>可靠性认定 {}</translation></message>
<message><source>Reliability tests</source><translation>可靠性试验</translation></message>
<message><source>Reliability tests ({})</source><translation>可靠性试验（{}）</translation></message>
<message><source>Remark (optional)</source><translation>备注（选填）</translation></message>
<message><source>Remarks</source><translation>备注</translation></message>
<message><source>Remove</source><translation>移除</translation></message>
<message><source>Remove the photo</source><translation>移除照片</translation></message>
<message><source>Report</source><translation>报告</translation></message>
<message><source>Report a board edge that is outside the drawing's dimensions.</source><translation>板边超出图纸尺寸时，请记录。</translation></message>
<message><source>Report a broken track or any other open that you see or measure.</source><translation>看到或测到断线或其他开路时，请记录。</translation></message>
<message><source>Report a frame that is bent beyond the drawing's dimensions.</source><translation>铁框变形超出图纸尺寸时，请记录。</translation></message>
<message><source>Report a heat seal that holds less than its specified strength.</source><translation>斑马纸粘接强度低于规定时，请记录。</translation></message>
<message><source>Report a hole in an epoxy blob through which a bond wire or the chip shows.</source><translation>黑胶上的孔露出键合线或芯片时，请记录。</translation></message>
<message><source>Report a part that stands higher than the drawing allows.</source><translation>元件高度超出图纸规定时，请记录。</translation></message>
<message><source>Report a scratch in the heat seal that lays a conductor bare.</source><translation>斑马纸的划伤露出导体时，请记录。</translation></message>
<message><source>Report a solder bridge or any other short that you see or measure.</source><translation>看到或测到连锡或其他短路时，请记录。</translation></message>
<message><source>Report an epoxy blob that stands higher than the drawing allows.</source><translation>黑胶高度超出图纸规定时，请记录。</translation></message>
<message><source>Reseat and retest</source><translation>重新放置并重测</translation></message>
<message><source>Reseated for a retest</source><translation>重新放置后重测</translation></message>
<message><source>Resubmission of</source><translation>再提交的原批次</translation></message>
<message><source>Result</source><translation>结果</translation></message>
<message><source>Resume</source><translation>继续</translation></message>
<message><source>Return home</source><translation>光标归位</translation></message>
<message><source>Return to the supplier</source><translation>退回供应商</translation></message>
<message><source>Reverse</source><translation>反向</translation></message>
<message><source>Revise</source><translation>修订</translation></message>
<message><source>Revision</source><translation>版本</translation></message>
<message><source>Rework and resubmit</source><translation>返工后再提交</translation></message>
<message><source>Reworked and resubmitted</source><translation>返工后再提交</translation></message>
<message><source>Risk</source><translation>风险</translation></message>
<message><source>Role</source><translation>角色</translation></message>
<message><source>ROM {}</source><translation>ROM {}</translation></message>
<message><source>ROM: A00, A02 or another name</source><translation>ROM：A00、A02 或其他名称</translation></message>
<message><source>Row</source><translation>行</translation></message>
<message><source>Rows</source><translation>行数</translation></message>
<message><source>Rows 8 to 10 of the ROM's tall glyphs, which two-line mode never shows.</source><translation>ROM 高字形的第 8 至 10 行，两行模式从不显示。</translation></message>
<message><source>Rule</source><translation>规则</translation></message>
<message><source>Running current</source><translation>工作电流</translation></message>
<message><source>Running current IDD</source><translation>工作电流 IDD</translation></message>
<message><source>SIMULATED</source><translation>仿真</translation></message>
<message><source>SIMULATED: no real module was tested</source><translation>仿真：未测试真实模块</translation></message>
<message><source>SPLC780D1</source><translation>SPLC780D1</translation></message>
<message><source>ST7066U</source><translation>ST7066U</translation></message>
<message><source>Sample</source><translation>样本量</translation></message>
<message><source>Sample positions</source><translation>样品序号</translation></message>
<message><source>Inspection</source><translation>检验</translation></message>
<message><source>Inspection curtailed</source><translation>停止抽样</translation></message>
<message><source>Sampling</source><translation>抽样</translation></message>
<message><source>Save</source><translation>保存</translation></message>
<message><source>Scorecard and trends</source><translation>记分卡与趋势</translation></message>
<message><source>Scrap</source><translation>报废</translation></message>
<message><source>Search</source><translation>搜索</translation></message>
<message><source>Seat a {} that is known to be good.</source><translation>请放入一件已知合格的 {}。</translation></message>
<message><source>Seat the {}. Its backlight is A on pin {} and K on pin {}.</source><translation>请放入 {}。其背光 A 在引脚 {}，K 在引脚 {}。</translation></message>
<message><source>Seconds for each picture in auto-advance</source><translation>自动切换时每个画面的秒数</translation></message>
<message><source>Serial {} is already unit {} of this test.</source><translation>序列号 {} 已是本试验的样品 {}。</translation></message>
<message><source>Serial {} was already tested in this lot, as unit {}.</source><translation>序列号 {} 已在本批测试过，为样品 {}。</translation></message>
<message><source>Serial {} was tested before, in lot {}: {}.</source><translation>序列号 {} 此前在批次 {} 中测试过：{}。</translation></message>
<message><source>Set CGRAM address</source><translation>设置 CGRAM 地址</translation></message>
<message><source>Set DDRAM address</source><translation>设置 DDRAM 地址</translation></message>
<message><source>Set aside</source><translation>不计入</translation></message>
<message><source>Set the multimeter to DC mA, on a range of 200 mA or more. Put its red lead on A, and its black on K.</source><translation>把万用表拨到直流 mA 挡，量程 200 mA 或以上。红表笔接 A，黑表笔接 K。</translation></message>
<message><source>Set the multimeter to DC volts. Put its red lead on {}, and its black on VSS.</source><translation>把万用表拨到直流电压挡。红表笔接 {}，黑表笔接 VSS。</translation></message>
<message><source>Set the multimeter to DC µA. Put its red lead on K, and its black through a 330 kΩ resistor to A.</source><translation>把万用表拨到直流 µA 挡。红表笔接 K，黑表笔经 330 kΩ 电阻接 A。</translation></message>
<message><source>Settings</source><translation>设置</translation></message>
<message><source>Several IIO devices are called {}. Give each a label in the device tree, and put that in the jig file.</source><translation>有多个 IIO 设备名为 {}。请在设备树中分别加上标签，并写入治具文件。</translation></message>
<message><source>Severity</source><translation>严格度</translation></message>
<message><source>Percent defective by lot (p-chart)</source><translation>各批不合格率（p 图）</translation></message>
<message><source>Show</source><translation>显示</translation></message>
<message><source>Show the lot</source><translation>查看本批</translation></message>
<message><source>Show the plan</source><translation>显示方案</translation></message>
<message><source>Sign in</source><translation>登录</translation></message>
<message><source>Sign in first: this station has accounts.</source><translation>请先登录：本工位设有账户。</translation></message>
<message><source>Sign out</source><translation>退出登录</translation></message>
<message><source>Sign the lot off</source><translation>签核本批</translation></message>
<message><source>Signal</source><translation>异常信号</translation></message>
<message><source>Signed off</source><translation>签核</translation></message>
<message><source>Slow oscillator, about {}: Clear or Home takes {}; the limit is {}</source><translation>振荡器过慢，约 {}：清屏或归位耗时 {}，允许 {}</translation></message>
<message><source>Software</source><translation>软件</translation></message>
<message><source>Sort</source><translation>挑选</translation></message>
<message><source>Sort 100 %</source><translation>全数挑选</translation></message>
<message><source>Sort: unit {} of {}</source><translation>挑选：第 {} 件，共 {} 件</translation></message>
<message><source>Source limits</source><translation>电源限值</translation></message>
<message><source>Start a qualification</source><translation>开始认定</translation></message>
<message><source>Start reduced</source><translation>开始放宽</translation></message>
<message><source>Start the test</source><translation>开始测试</translation></message>
<message><source>Start-up, 4-bit</source><translation>4 位启动</translation></message>
<message><source>Start-up, 8-bit</source><translation>8 位启动</translation></message>
<message><source>Starting severity</source><translation>初始严格度</translation></message>
<message><source>Step</source><translation>步骤</translation></message>
<message><source>Steps</source><translation>步骤</translation></message>
<message><source>Still needed: {}</source><translation>还需要：{}</translation></message>
<message><source>Stop here</source><translation>停在此处</translation></message>
<message><source>Stop the sample</source><translation>停止抽样</translation></message>
<message><source>Stopped by the operator</source><translation>被操作员中止</translation></message>
<message><source>Supplier</source><translation>供应商</translation></message>
<message><source>Supplier (empty for all)</source><translation>供应商（留空为全部）</translation></message>
<message><source>Supplier scorecard</source><translation>供应商记分卡</translation></message>
<message><source>Supplier's lot</source><translation>供应商批号</translation></message>
<message><source>Suppliers and their severity</source><translation>供应商及其严格度</translation></message>
<message><source>Take any module out of the jig, and close the lid.</source><translation>请取出治具中的模块，并关好盖子。</translation></message>
<message><source>Take any module out of the jig.</source><translation>请取出治具中的模块。</translation></message>
<message><source>Tap where it is. Distances are from the viewing area's top left corner.</source><translation>点按缺陷所在位置。距离从可视区左上角算起。</translation></message>
<message><source>Test</source><translation>试验</translation></message>
<message><source>Test it again</source><translation>重测</translation></message>
<message><source>That is not the PIN of {}.</source><translation>这不是 {} 的 PIN。</translation></message>
<message><source>That makes {} plans. Compare at most 6 at a time.</source><translation>共有 {} 个方案。一次最多比较 6 个。</translation></message>
<message><source>The GPIO chip {} has no line {}, which the jig file gives for {}. gpioinfo lists its lines.</source><translation>GPIO 芯片 {} 没有线路 {}（治具文件将其用于 {}）。gpioinfo 可列出线路。</translation></message>
<message><source>The IIO device {} gives an impossible value for {}.</source><translation>IIO 设备 {} 给出的 {} 数值不可能成立。</translation></message>
<message><source>The IIO device {} gives no {} for {}: {}. Check its wiring.</source><translation>IIO 设备 {0} 未给出 {2} 的 {1}：{3}。请检查接线。</translation></message>
<message><source>The IIO device {} has no channel {}. iio_info lists its channels.</source><translation>IIO 设备 {} 没有通道 {}。iio_info 可列出通道。</translation></message>
<message><source>The PIN of {} was altered</source><translation>{} 的 PIN 被改动</translation></message>
<message><source>The attempt stays on the record but no longer counts, and its unit is tested again.</source><translation>本次测试保留在记录中，但不再计入，该样品须重测。</translation></message>
<message><source>The backlight does not light between {} and {}</source><translation>{} 与 {} 之间的背光不亮</translation></message>
<message><source>The backlight draws all {} that the source allows: it is partly shorted</source><translation>背光耗尽了电源允许的 {}：局部短路</translation></message>
<message><source>The backlight flickers: it or the contact at {} or {} is intermittent</source><translation>背光闪烁：背光本身或 {}、{} 处的接触时通时断</translation></message>
<message><source>The backlight has gone out while it was lit</source><translation>背光在点亮期间熄灭</translation></message>
<message><source>The backlight is at the source's limit, which its rating keeps at {}. The jig cannot tell whether it needs more. Test it on a finer jig.</source><translation>背光已达到电源的限值，该限值受额定值约束为 {}。治具无法判断它是否需要更多。请在更精密的治具上测试。</translation></message>
<message><source>The backlight is dark, uneven or of another colour</source><translation>背光不亮、不均匀或颜色不对</translation></message>
<message><source>The backlight is open between {} and {}</source><translation>背光在 {} 与 {} 之间开路</translation></message>
<message><source>The backlight is reversed: {} and {} are swapped</source><translation>背光接反：{} 与 {} 互换</translation></message>
<message><source>The backlight is shorted between {} and {}</source><translation>背光在 {} 与 {} 之间短路</translation></message>
<message><source>The backlight is uneven: one of its LEDs may be dead</source><translation>背光不均匀：可能有一颗 LED 不亮</translation></message>
<message><source>The backlight needs more than the limit of {}</source><translation>背光所需超过限值 {}</translation></message>
<message><source>The backlight needs more than {} to pass {}</source><translation>背光需要超过 {} 才能通过 {}</translation></message>
<message><source>The backlight source gives no output. Check it and its leads.</source><translation>背光电源没有输出。请检查电源及引线。</translation></message>
<message><source>The backlight source gives {} instead of {}. Check it and its leads.</source><translation>背光电源输出 {}，而应为 {}。请检查电源及引线。</translation></message>
<message><source>The backlight was not measured.</source><translation>未测量背光。</translation></message>
<message><source>The backlight's figures are taken to be for each colour alone</source><translation>背光的数值视为每种颜色单独的数值</translation></message>
<message><source>The backup and the database are the same file.</source><translation>备份与数据库是同一个文件。</translation></message>
<message><source>The badge</source><translation>工牌</translation></message>
<message><source>The board has not been calibrated.</source><translation>模拟板尚未校准。</translation></message>
<message><source>The board's calibration was due on {}.</source><translation>模拟板的校准已于 {} 到期。</translation></message>
<message><source>The board's {} supply cannot give {}.</source><translation>模拟板的 {} 电源不能输出 {}。</translation></message>
<message><source>The bus timing is in-house</source><translation>总线时序为内控值</translation></message>
<message><source>The busy flag is stuck at {}</source><translation>忙标志恒为 {}</translation></message>
<message><source>The busy flag never clears</source><translation>忙标志始终不清除</translation></message>
<message><source>The calibration of {} was due on {}. Have it calibrated, and put the new date in the jig file.</source><translation>{} 的校准已于 {} 到期。请送校，并把新日期写入治具文件。</translation></message>
<message><source>The characters of a ROM that its spec has no font for, but for those that all ROMs share.</source><translation>规格中没有字库的 ROM 的字符，所有 ROM 共有的字符除外。</translation></message>
<message><source>The clock has run backwards: it says {}, but the last record is of {}. Records keep their true order, but will carry the wrong time until you set it.</source><translation>时钟倒退了：当前为 {}，而最后一条记录是 {}。记录仍保持真实顺序，但在校准时钟之前会带有错误的时间。</translation></message>
<message><source>The clock ran backwards before {}: from {} to {}</source><translation>在{}之前时钟倒退：从 {} 到 {}</translation></message>
<message><source>The clock says {}. Set it, or records will carry that time.</source><translation>时钟显示 {}。请校准，否则记录将带有此时间。</translation></message>
<message><source>The computer is too busy to time the controller. Close other programs and test the unit again.</source><translation>计算机太忙，无法给控制器计时。请关闭其他程序后重测。</translation></message>
<message><source>The computer stalled, so the jig's watchdog removed the power. Close other programs and try again.</source><translation>计算机卡顿，治具的看门狗已切断电源。请关闭其他程序后重试。</translation></message>
<message><source>The condition</source><translation>条件</translation></message>
<message><source>The controller fails at VDD = {}. {}</source><translation>控制器在 VDD = {} 时失效。{}</translation></message>
<message><source>The controller has the wrong character ROM</source><translation>控制器的字库 ROM 不对</translation></message>
<message><source>The controller ignores the {} instruction</source><translation>控制器不执行 {} 指令</translation></message>
<message><source>The controller is not busy after Clear</source><translation>清屏后控制器不处于忙状态</translation></message>
<message><source>The controller resets when the backlight comes on</source><translation>背光点亮时控制器复位</translation></message>
<message><source>The copy of the plant's {} was altered</source><translation>工厂库 {} 的副本被改动</translation></message>
<message><source>The cursor does not show, move or blink as it should</source><translation>光标不能正常显示、移动或闪烁</translation></message>
<message><source>The database cannot be read</source><translation>无法读取数据库</translation></message>
<message><source>The date code</source><translation>日期代码</translation></message>
<message><source>The disk is full or failing. Check it and try again.</source><translation>磁盘已满或有故障。请检查后重试。</translation></message>
<message><source>The disk is full. Free some space and try again.</source><translation>磁盘已满。请释放空间后重试。</translation></message>
<message><source>The display does not shift as it should</source><translation>显示不能正常移位</translation></message>
<message><source>The display does not switch off</source><translation>显示不能关闭</translation></message>
<message><source>The file is damaged: {}</source><translation>文件已损坏：{}</translation></message>
<message><source>The first account is QA's. From then on, everyone signs in.</source><translation>第一个账户属于 QA。此后所有人都须登录。</translation></message>
<message><source>The first account must be a QA account.</source><translation>第一个账户必须是 QA 账户。</translation></message>
<message><source>The glass stays blank: {} is open, or the display does not switch on</source><translation>屏幕无显示：{} 开路，或显示不能开启</translation></message>
<message><source>The good unit's model</source><translation>良品的型号</translation></message>
<message><source>The jig is faulty</source><translation>治具有故障</translation></message>
<message><source>The jig is good</source><translation>治具合格</translation></message>
<message><source>The jig is in doubt</source><translation>治具存疑</translation></message>
<message><source>The jig may still be powered: switch it off by hand before touching the module. {}</source><translation>治具可能仍带电：接触模块前请手动断电。{}</translation></message>
<message><source>The jig {} cannot measure the backlight of {}. Use another jig, or have QA waive the measurement for this lot.</source><translation>治具 {} 不能测量 {} 的背光。请改用其他治具，或请 QA 对本批免测。</translation></message>
<message><source>The jig {} failed its last check: {}. Repair it and check it again.</source><translation>治具 {} 上次点检不合格：{}。请修好后重新点检。</translation></message>
<message><source>The jig's logic supply gives at most {}, but {} may draw {}.</source><translation>治具的逻辑电源最多提供 {}，但 {} 可能消耗 {}。</translation></message>
<message><source>The jig's logic supply gives {}, but {} needs {}.</source><translation>治具的逻辑电源输出 {}，但 {} 需要 {}。</translation></message>
<message><source>The kernel offers no IIO devices: {}. Load the sensors' drivers.</source><translation>内核未提供 IIO 设备：{}。请加载传感器的驱动。</translation></message>
<message><source>The lid is open. Close it and test the unit again.</source><translation>盖子未关。请关好后重测。</translation></message>
<message><source>The logic draws no current: {} or {} is open</source><translation>逻辑部分没有电流：{} 或 {} 开路</translation></message>
<message><source>The lot is rejected. {}. Finish the sample, or stop?</source><translation>本批已拒收。{}。要测完样本，还是停止？</translation></message>
<message><source>The lot may then run on a jig that cannot measure it.</source><translation>此后本批可在不能测量背光的治具上测试。</translation></message>
<message><source>The lot number</source><translation>批号</translation></message>
<message><source>The lot's id</source><translation>批次编号</translation></message>
<message><source>The method {} has no {}. Use the type single, or a standard.</source><translation>方法 {} 没有{}。请使用 single 类型，或改用某个标准。</translation></message>
<message><source>The method {} has one type of plan. Name a standard to compare its types.</source><translation>方法 {} 只有一种方案类型。请指定一个标准再作比较。</translation></message>
<message><source>The module is not powered.</source><translation>模块未通电。</translation></message>
<message><source>The multimeter's name</source><translation>万用表名称</translation></message>
<message><source>The name</source><translation>姓名</translation></message>
<message><source>The name to keep</source><translation>要保留的名称</translation></message>
<message><source>The operator's name</source><translation>操作员姓名</translation></message>
<message><source>The option bit {} always acts as {}</source><translation>选项位 {} 恒为 {}</translation></message>
<message><source>the other characters</source><translation>其他字符</translation></message>
<message><source>The pace must be 0.5 to 10 seconds.</source><translation>间隔必须为 0.5 至 10 秒。</translation></message>
<message><source>The period starts on {}, after it ends on {}.</source><translation>期间始于 {}，晚于其结束日 {}。</translation></message>
<message><source>The picture "{}" is wrong</source><translation>画面“{}”有误</translation></message>
<message><source>The picture is unclear at an end of the contrast range</source><translation>在对比度范围的一端画面不清晰</translation></message>
<message><source>The pitch of the dots is not given, so a camera proposes and measures no spots</source><translation>未给出点距，因此摄像头不会提示或测量斑点</translation></message>
<message><source>The plan for this lot</source><translation>本批的抽样方案</translation></message>
<message><source>The plant has format {}, and this lcdqc needs format {}. Have its administrator run lcdqc plant init.</source><translation>工厂库的格式为 {}，本程序需要格式 {}。请管理员运行 lcdqc plant init。</translation></message>
<message><source>The plant has format {}, from a newer lcdqc; this one has format {}. Install the newer version. Records wait here until then.</source><translation>工厂库的格式为 {}，来自较新的 lcdqc；本程序的格式为 {}。请安装新版本。在此之前记录保留在本机。</translation></message>
<message><source>The plant server: {}</source><translation>工厂服务器：{}</translation></message>
<message><source>The plant's connection string cannot be read. Write it like "host=NAME dbname=lcdqc user=bench1".</source><translation>无法读取工厂库的连接字符串。请写成 "host=NAME dbname=lcdqc user=bench1"。</translation></message>
<message><source>The plant's database must have the encoding UTF8.</source><translation>工厂数据库的编码必须是 UTF8。</translation></message>
<message><source>The purchase order</source><translation>采购单号</translation></message>
<message><source>The reason</source><translation>理由</translation></message>
<message><source>The records end at {}, but {} were written</source><translation>记录止于第 {} 条，但曾写入 {} 条</translation></message>
<message><source>The recovery code is for QA accounts. QA can give {} a new PIN.</source><translation>恢复码只用于 QA 账户。QA 可为 {} 重设 PIN。</translation></message>
<message><source>The rejected lot had {} units. This decision will cover only {}.</source><translation>被拒收的批次有 {} 件。本次判定只涵盖 {} 件。</translation></message>
<message><source>The result could not be stored, so there is no verdict yet.</source><translation>结果未能保存，因此还没有判定。</translation></message>
<message><source>The result is kept for as long as this screen is up. Keep the unit apart, correct the cause, and try again.</source><translation>只要停留在此画面，结果就会保留。请单独存放样品，排除原因后重试。</translation></message>
<message><source>The same again</source><translation>再输入一次</translation></message>
<message><source>The sample was drawn at random from seed {}. Each class counts the first units of it, up to its own sample size.</source><translation>样本以种子 {} 随机抽取。每个等级按各自的样本量，从头计入样品。</translation></message>
<message><source>The serial</source><translation>序列号</translation></message>
<message><source>The simulated module's glass</source><translation>仿真模块的屏幕</translation></message>
<message><source>The socket draws current from VDD. Take the module out, or look for a leak.</source><translation>插座从 VDD 吸取电流。请取出模块，或查找漏电。</translation></message>
<message><source>The socket draws {} from VDD. Take the module out, or look for a leak</source><translation>插座从 VDD 吸取 {}。请取出模块，或查找漏电</translation></message>
<message><source>The socket draws {} from VDD. Take the module out, or look for a leak. A contrast potentiometer belongs before the shunt</source><translation>插座从 VDD 吸取 {}。请取出模块，或查找漏电。对比度电位器应接在分流电阻之前</translation></message>
<message><source>The spec of {} lists no reliability tests.</source><translation>{} 的规格未列出可靠性试验。</translation></message>
<message><source>The spec {} is missing from the records. Run lcdqc db verify.</source><translation>记录中缺少规格 {}。请运行 lcdqc db verify。</translation></message>
<message><source>The standard that the contract cites, and the type of plan.</source><translation>合同引用的标准，以及方案类型。</translation></message>
<message><source>The station tests the empty jig, and then a unit that is known to be good. A jig that fails runs no lot until it passes.</source><translation>工位先测试空治具，再测试一件已知良品。点检不合格的治具在通过之前不能测试任何批次。</translation></message>
<message><source>The station's recovery code is {}. Write it down and lock it away: it resets a lost QA PIN, and is not shown again.</source><translation>工位的恢复码是 {}。请抄下并妥善保管：它可重设遗失的 QA PIN，且不再显示。</translation></message>
<message><source>The supplier</source><translation>供应商</translation></message>
<message><source>The test {} is finished.</source><translation>试验 {} 已完成。</translation></message>
<message><source>The test {} is not ready for the chamber. Its status is: {}.</source><translation>试验 {} 不在等待放入试验箱的阶段：{}。</translation></message>
<message><source>The two PINs differ.</source><translation>两次输入的 PIN 不同。</translation></message>
<message><source>The units cannot have gone in before they were tested, at {}.</source><translation>样品不可能在测试（{}）之前就已放入。</translation></message>
<message><source>The units must recover at room conditions until {}.</source><translation>样品须在室温条件下恢复至 {}。</translation></message>
<message><source>The units of {} are ready for the chamber. Record their exposure first.</source><translation>{} 的样品已可放入试验箱。请先记录其试验时段。</translation></message>
<message><source>The wrong ROM</source><translation>字库 ROM 不对</translation></message>
<message><source>The {} at address 0x{} of {}: {}. Check its wiring; i2cdetect lists what answers.</source><translation>{2} 上地址为 0x{1} 的 {0}：{3}。请检查接线；i2cdetect 可列出有应答的器件。</translation></message>
<message><source>The {} instruction takes {}; the limit is {}</source><translation>{} 指令用时 {}，允许 {}</translation></message>
<message><source>Then scan its serial. If it has none, just press Enter.</source><translation>然后扫描序列号。没有序列号则直接按 Enter。</translation></message>
<message><source>There is no GPIO chip {}. gpiodetect lists the chips: put its path or label in the jig file.</source><translation>没有 GPIO 芯片 {}。gpiodetect 可列出芯片：请把其路径或标签写入治具文件。</translation></message>
<message><source>There is no IIO device {}. This computer has: {}. Check its wiring and its driver.</source><translation>没有 IIO 设备 {}。本机有：{}。请检查接线和驱动。</translation></message>
<message><source>There is no I²C bus {}. Turn I²C on, and load the module i2c-dev.</source><translation>没有 I²C 总线 {}。请启用 I²C，并加载内核模块 i2c-dev。</translation></message>
<message><source>There is not enough memory to protect the PIN.</source><translation>内存不足，无法保护 PIN。</translation></message>
<message><source>Thermal cycling</source><translation>温度循环</translation></message>
<message><source>Thermal shock</source><translation>冷热冲击</translation></message>
<message><source>This database holds simulated units, which never enter a production plant.</source><translation>此数据库含有仿真样品，不能进入生产用工厂库。</translation></message>
<message><source>This database is no plant. Check dbname, or have its administrator run lcdqc plant init.</source><translation>此数据库不是工厂库。请检查 dbname，或请管理员运行 lcdqc plant init。</translation></message>
<message><source>This ends reduced inspection.</source><translation>这将终止放宽检验。</translation></message>
<message><source>This is a production plant, and cannot become one for training.</source><translation>这是生产用工厂库，不能改作培训用。</translation></message>
<message><source>This is not the module's fault. Keep it, and test it again.</source><translation>这不是模块的问题。请留下它并重测。</translation></message>
<message><source>This plant is for training, and takes no real records.</source><translation>此工厂库用于培训，不接收真实记录。</translation></message>
<message><source>This plant is for training. Give --training, or use another database.</source><translation>此工厂库用于培训。请加上 --training，或改用其他数据库。</translation></message>
<message><source>This result does not look like poor contact. It stands unless QA voids it.</source><translation>此结果不像接触不良。除非 QA 作废，否则有效。</translation></message>
<message><source>This unit has been reseated once. Its result stands unless QA voids it.</source><translation>此样品已重新放置过一次。除非 QA 作废，否则结果有效。</translation></message>
<message><source>Three units in a row failed in the same way. Check the jig before going on.</source><translation>连续三件样品出现相同的故障。请先点检治具再继续。</translation></message>
<message><source>Tilt the glass to the light and look for scratches and fibres.</source><translation>对着光倾斜玻璃，查看划伤和纤维。</translation></message>
<message><source>Time</source><translation>时长</translation></message>
<message><source>Time for a unit</source><translation>每件用时</translation></message>
<message><source>Too many wrong tries for {}. Try again in {} s.</source><translation>{} 输错次数过多。请 {} 秒后重试。</translation></message>
<message><source>Too warm to test: {}</source><translation>温度过高，不能测试：{}</translation></message>
<message><source>Training faults</source><translation>培训故障</translation></message>
<message><source>Try again</source><translation>重试</translation></message>
<message><source>Two lines shorted</source><translation>两条线短路</translation></message>
<message><source>typ</source><translation>典型值</translation></message>
<message><source>type</source><translation>类型</translation></message>
<message><source>Typical</source><translation>典型值</translation></message>
<message><source>Uneven light</source><translation>背光不均</translation></message>
<message><source>Unexpected error: {}</source><translation>意外错误：{}</translation></message>
<message><source>Uniformity</source><translation>均匀度</translation></message>
<message><source>Unit</source><translation>样品</translation></message>
<message><source>Unit {} of lot {}</source><translation>批次 {1} 的样品 {0}</translation></message>
<message><source>Unit {} of {}</source><translation>样品 {} / {}</translation></message>
<message><source>Unit {} of {} already has a verdict.</source><translation>{1} 的样品 {0} 已有判定。</translation></message>
<message><source>Unit {} went into the chamber as "{}". Test that same unit.</source><translation>样品 {} 放入试验箱时为“{}”。请测试同一件样品。</translation></message>
<message><source>Unit {}: {}</source><translation>样品 {}：{}</translation></message>
<message><source>Units</source><translation>样品</translation></message>
<message><source>Units tested on {} since its last good check: {}</source><translation>{} 上次点检合格后测试的样品：{}</translation></message>
<message><source>Units tested since the jig's last good check</source><translation>治具上次点检合格后测试的样品</translation></message>
<message><source>Units to pull</source><translation>应抽取的样品</translation></message>
<message><source>Use one of: {}.</source><translation>请使用：{}。</translation></message>
<message><source>Use this font</source><translation>使用此字库</translation></message>
<message><source>Use under concession</source><translation>让步接收</translation></message>
<message><source>VDD has no typ, so units are tested at the middle of its range, {}</source><translation>VDD 没有典型值，因此样品在其范围的中点 {} 下测试</translation></message>
<message><source>VDD, absolute maximum</source><translation>VDD 绝对最大额定值</translation></message>
<message><source>Verify the records</source><translation>校验记录</translation></message>
<message><source>Vibration, packed</source><translation>振动（带包装）</translation></message>
<message><source>Viewing area</source><translation>可视区</translation></message>
<message><source>Viewing conditions</source><translation>目视条件</translation></message>
<message><source>Void (QA)</source><translation>作废（QA）</translation></message>
<message><source>Waive the backlight measurement</source><translation>免测背光</translation></message>
<message><source>Was</source><translation>原为</translation></message>
<message><source>Was every picture right, this one included?</source><translation>所有画面（包括这一个）都正确吗？</translation></message>
<message><source>Went in, local time, such as 2026-03-01 08:00</source><translation>放入时间（当地时间），如 2026-03-01 08:00</translation></message>
<message><source>What the plan can tell</source><translation>抽样方案的判别能力</translation></message>
<message><source>What was not tested</source><translation>未测试的项目</translation></message>
<message><source>When</source><translation>时间</translation></message>
<message><source>Where the datasheet is silent or contradicts itself</source><translation>规格书未规定或自相矛盾之处</translation></message>
<message><source>Who and when</source><translation>人员与时间</translation></message>
<message><source>Why</source><translation>原因</translation></message>
<message><source>Width</source><translation>宽度</translation></message>
<message><source>Wipe the stain gently with a soft cloth. If it stays, measure it and say which kind of spot it looks like.</source><translation>用软布轻擦污渍。若擦不掉，请测量，并选择与其相似的点状缺陷。</translation></message>
<message><source>With a good unit: {}</source><translation>使用良品：{}</translation></message>
<message><source>With every dot on, look for bulges beyond a dot's edge.</source><translation>全亮时，查看超出点边缘的凸出。</translation></message>
<message><source>With every dot on, look for pinholes and bites out of a dot.</source><translation>全亮时，查看点上的针孔和缺口。</translation></message>
<message><source>with one line, DDRAM's addresses are 00 to 4F.</source><translation>单行模式下，DDRAM 的地址为 00 至 4F。</translation></message>
<message><source>With the backlight on, look for dirt and pricks behind the glass.</source><translation>点亮背光，查看玻璃后面的脏污和刺伤。</translation></message>
<message><source>Working…</source><translation>处理中…</translation></message>
<message><source>Working… {} done</source><translation>处理中… 已完成 {}</translation></message>
<message><source>Write and read CGRAM</source><translation>读写 CGRAM</translation></message>
<message><source>Write and read DDRAM</source><translation>读写 DDRAM</translation></message>
<message><source>Wrong</source><translation>有误</translation></message>
<message><source>Wrote {}.</source><translation>已写入 {}。</translation></message>
<message><source>Yes</source><translation>是</translation></message>
<message><source>Yield</source><translation>合格率</translation></message>
<message><source>You confirm that production is steady. Each class that has earned it goes on reduced inspection.</source><translation>您确认生产稳定。具备条件的各等级将转为放宽检验。</translation></message>
<message><source>You may not use {}. Join the group {} (sudo usermod -aG {1} $USER), then log in again.</source><translation>您无权使用 {}。请加入组 {}（sudo usermod -aG {1} $USER），然后重新登录。</translation></message>
<message><source>Your name, for the records</source><translation>您的姓名（用于记录）</translation></message>
<message><source>Zero-acceptance (c=0) plan</source><translation>零缺陷（c=0）方案</translation></message>
<message><source>a conductor is exposed</source><translation>导体外露</translation></message>
<message><source>a cursor shift left from 06</source><translation>光标从 06 左移</translation></message>
<message><source>a cursor shift right from 05</source><translation>光标从 05 右移</translation></message>
<message><source>a display shift</source><translation>显示移位</translation></message>
<message><source>a kernel driver holds it</source><translation>已被内核驱动占用</translation></message>
<message><source>a line of the bus</source><translation>总线的某条线</translation></message>
<message><source>a lot has 2 to {} units, not {}.</source><translation>一批应有 2 至 {} 件，而不是 {} 件。</translation></message>
<message><source>a lot on reduced inspection fell between Ac and Re</source><translation>放宽检验时有一批介于 Ac 与 Re 之间</translation></message>
<message><source>a lot was rejected on reduced inspection</source><translation>放宽检验时有一批被拒收</translation></message>
<message><source>a setting does not read back</source><translation>设定值回读不符</translation></message>
<message><source>a unit can have at most {} findings.</source><translation>一件样品最多可有 {} 条外观记录。</translation></message>
<message><source>a write at 27</source><translation>在 27 写入</translation></message>
<message><source>all</source><translation>全部</translation></message>
<message><source>all lots</source><translation>全部批次</translation></message>
<message><source>all others</source><translation>其他</translation></message>
<message><source>all {}</source><translation>全部 {} 件</translation></message>
<message><source>Allowed</source><translation>允许数</translation></message>
<message><source>Allowed in all</source><translation>合计允许数</translation></message>
<message><source>already received, as {}</source><translation>已收货，编号 {}</translation></message>
<message><source>an earlier step failed</source><translation>前面的步骤不合格</translation></message>
<message><source>An RGB backlight's red or blue that goes out after it has been lit for a while.</source><translation>RGB 背光的红色或蓝色在点亮一段时间后才熄灭。</translation></message>
<message><source>and {} more</source><translation>另有 {} 项</translation></message>
<message><source>another kind of chip answers</source><translation>应答的是另一种芯片</translation></message>
<message><source>another program is using the port</source><translation>另一个程序正在使用该端口</translation></message>
<message><source>approved by {}: {}</source><translation>由 {} 批准，因为{}</translation></message>
<message><source>as measured</source><translation>按实测</translation></message>
<message><source>at least {}</source><translation>不小于 {}</translation></message>
<message><source>at most {}</source><translation>不大于 {}</translation></message>
<message><source>At most {} in all</source><translation>合计最多 {} 个</translation></message>
<message><source>at x {}, y {}</source><translation>位于 x {}，y {}</translation></message>
<message><source>attempt {}</source><translation>第 {} 次测试</translation></message>
<message><source>auto-advance, confirmed at the end</source><translation>自动切换，最后确认</translation></message>
<message><source>Band {}: when</source><translation>区间 {}：条件</translation></message>
<message><source>bare ITO tracks</source><translation>ITO 线路外露</translation></message>
<message><source>belongs to {}, which lcdqc cannot test.</source><translation>属于{}，lcdqc 无法测试。</translation></message>
<message><source>bent frame</source><translation>铁框变形</translation></message>
<message><source>beyond a control limit</source><translation>超出控制限</translation></message>
<message><source>beyond its first stage this plan rests on one source: check it against the standard</source><translation>此方案第一阶段之后仅有一个来源：请对照标准确认</translation></message>
<message><source>black spot</source><translation>黑点</translation></message>
<message><source>black spots</source><translation>黑点</translation></message>
<message><source>board cut wrongly</source><translation>电路板切割不良</translation></message>
<message><source>broken heat-seal conductor</source><translation>斑马纸导线断裂</translation></message>
<message><source>bulge on a dot</source><translation>点边凸出</translation></message>
<message><source>bulges on dots</source><translation>点边凸出</translation></message>
<message><source>cannot read the condition "{}". Write it like "W &gt;= 0.3" or "Y &gt; 1/3 D", with spaces, or as one of: hidden, exposed, wipes_off, inside, outside.</source><translation>无法读取条件“{}”。请写成 "W &gt;= 0.3" 或 "Y &gt; 1/3 D"（带空格），或以下之一：hidden、exposed、wipes_off、inside、outside。</translation></message>
<message><source>cannot stand beside allow. Keep one.</source><translation>不能与 allow 并用。请只保留一个。</translation></message>
<message><source>cannot stand beside bands or reject_if.</source><translation>不能与 bands 或 reject_if 并用。</translation></message>
<message><source>column {} appears twice, as {}. Rename or remove one.</source><translation>列 {} 出现了两次：{}。请重命名或删除其中一个。</translation></message>
<message><source>confirmed by a second source</source><translation>已由第二来源核对</translation></message>
<message><source>confirmed one by one</source><translation>逐一确认</translation></message>
<message><source>copper flake</source><translation>铜箔碎屑</translation></message>
<message><source>copper flakes</source><translation>铜箔碎屑</translation></message>
<message><source>Counts in the total</source><translation>计入合计</translation></message>
<message><source>counts the findings in bands. Add bands, or remove it.</source><translation>统计的是各区间内的缺陷。请添加 bands，或删除它。</translation></message>
<message><source>cracked frame</source><translation>铁框开裂</translation></message>
<message><source>criterion</source><translation>判定项目</translation></message>
<message><source>damaged screw head</source><translation>螺丝头损坏</translation></message>
<message><source>disabled</source><translation>已停用</translation></message>
<message><source>Discard</source><translation>放弃</translation></message>
<message><source>discontinued</source><translation>暂停检验</translation></message>
<message><source>disposition</source><translation>处置方式</translation></message>
<message><source>dot width</source><translation>点宽</translation></message>
<message><source>double sampling</source><translation>二次抽样</translation></message>
<message><source>edge</source><translation>边界</translation></message>
<message><source>epoxy too high</source><translation>黑胶过高</translation></message>
<message><source>every unit, in packing order</source><translation>每一件，按包装顺序</translation></message>
<message><source>fault "{}"</source><translation>故障“{}”</translation></message>
<message><source>flat cable off its pads</source><translation>排线偏移</translation></message>
<message><source>frame dent</source><translation>铁框凹痕</translation></message>
<message><source>frame dents</source><translation>铁框凹痕</translation></message>
<message><source>frame scratch</source><translation>铁框划伤</translation></message>
<message><source>frame scratches</source><translation>铁框划伤</translation></message>
<message><source>from one source, and it fits the table's formula: check it against the standard</source><translation>仅有一个来源，与该表的公式相符：请对照标准确认</translation></message>
<message><source>from {}</source><translation>自 {}</translation></message>
<message><source>give a host and a port, as HOST:PORT.</source><translation>请给出主机和端口，形如 HOST:PORT。</translation></message>
<message><source>Give VOP or V0, which may be negative.</source><translation>请填写 VOP 或 V0，V0 可以为负。</translation></message>
<message><source>gives a {}x{} display. One controller drives 1, 2 or 4 rows of an even length, and 80 characters at most.</source><translation>得到 {}x{} 的显示屏。一个控制器可驱动 1、2 或 4 行，每行字符数为偶数，最多 80 个字符。</translation></message>
<message><source>goes up to {}, above the absolute maximum of {}. Lower it or correct the maximum.</source><translation>最高达 {}，超过绝对最大额定值 {}。请降低它或更正最大值。</translation></message>
<message><source>guard-banded: a reading must be inside its limit by its uncertainty</source><translation>带保护带：读数须在限值以内，且余量不小于其不确定度</translation></message>
<message><source>has a minimum of {}, above its maximum of {}. Correct one of them.</source><translation>的下限 {} 高于上限 {}。请更正其中之一。</translation></message>
<message><source>has a minimum so low that a dead backlight would pass. Raise it.</source><translation>的最小值过低，失效的背光也会通过。请提高它。</translation></message>
<message><source>has a profile that cannot read {}.</source><translation>的配置文件不能读取 {}。</translation></message>
<message><source>has a profile with no [source].</source><translation>的配置文件没有 [source]。</translation></message>
<message><source>has both {} and house_{0}. Keep one.</source><translation>同时有 {} 和 house_{0}。请只保留一个。</translation></message>
<message><source>has no pins in connector.pins. List A and K there, or remove it.</source><translation>在 connector.pins 中没有引脚。请在那里列出 A 和 K，或删除它。</translation></message>
<message><source>has only a part of a backlight. List A and K; or R, G and B with the A or the K that they share; or none of them.</source><translation>只有背光的部分引脚。请列出 A 和 K；或 R、G、B 及其共用的 A 或 K；或全部不列。</translation></message>
<message><source>has the same id as {}.</source><translation>与 {} 的 id 相同。</translation></message>
<message><source>heat seal off its pads</source><translation>斑马纸偏移</translation></message>
<message><source>hole in the epoxy</source><translation>黑胶有孔</translation></message>
<message><source>hole in the flat cable</source><translation>排线破孔</translation></message>
<message><source>hole in the heat seal</source><translation>斑马纸破孔</translation></message>
<message><source>in-house</source><translation>内控</translation></message>
<message><source>ignored</source><translation>忽略不计</translation></message>
<message><source>in the viewing area</source><translation>在可视区内</translation></message>
<message><source>inspect all {}; reject at {}</source><translation>全检 {} 件；不合格品达到 {} 即拒收</translation></message>
<message><source>inspect {} of {}, and up to {} if those do not decide</source><translation>从 {1} 件中抽检 {0} 件，若不能判定则最多检验 {2} 件</translation></message>
<message><source>inspect {} of {}, counted in stages</source><translation>从 {1} 件中抽检 {0} 件，分阶段计数</translation></message>
<message><source>inspect {} of {}; reject at {}</source><translation>从 {1} 件中抽检 {0} 件；不合格品达到 {2} 即拒收</translation></message>
<message><source>no earlier lot is on record</source><translation>尚无以往批次记录</translation></message>
<message><source>instruction</source><translation>指令</translation></message>
<message><source>is "{}", which has the wrong unit. Give a voltage such as "3.3 V" or a current such as "20 mA".</source><translation>为“{}”，单位不对。请给出电压（如 "3.3 V"）或电流（如 "20 mA"）。</translation></message>
<message><source>is a time of day, which no key takes.</source><translation>是时刻，没有任何键接受时刻。</translation></message>
<message><source>is above 10. Such AQLs count defects per hundred units, and lots are judged here by defective units.</source><translation>大于 10。这类 AQL 按每百单位缺陷数计，而这里按不合格品数判定批次。</translation></message>
<message><source>is already the {} source.</source><translation>已用作 {} 电源。</translation></message>
<message><source>is also in {}. Remove one of the files.</source><translation>也出现在 {} 中。请删除其中一个文件。</translation></message>
<message><source>is an unknown key. {}</source><translation>是未知的键。{}</translation></message>
<message><source>Is every dot on?</source><translation>每个点都点亮了吗？</translation></message>
<message><source>is in a part. List every part in the module's own file.</source><translation>位于片段中。请在模块自己的文件中列出所有片段。</translation></message>
<message><source>is in the last band, which takes every size that is left. Remove it.</source><translation>位于最后一档，该档涵盖其余所有尺寸。请删除它。</translation></message>
<message><source>is larger than the module.</source><translation>比模块还大。</translation></message>
<message><source>is line {}, which {} already uses.</source><translation>为线路 {}，已被 {} 使用。</translation></message>
<message><source>is missing. Add it, or if no backlight is fitted, write NC for its pins.</source><translation>缺失。请添加；若未装背光，请将其引脚写为 NC。</translation></message>
<message><source>is missing. Add it.</source><translation>缺失。请添加。</translation></message>
<message><source>is nested too deeply.</source><translation>嵌套过深。</translation></message>
<message><source>is not for a typed meter.</source><translation>不适用于手工输入的仪表。</translation></message>
<message><source>Is now</source><translation>现为</translation></message>
<message><source>is part of the [board] already. Remove it.</source><translation>已包含在 [board] 中。请删除。</translation></message>
<message><source>is too small: it must hold {} × {}.</source><translation>过小：必须能容纳 {} × {}。</translation></message>
<message><source>is {}, above the absolute maximum of {}. Lower it or correct the maximum.</source><translation>为 {}，超过绝对最大额定值 {}。请降低它或更正最大值。</translation></message>
<message><source>is {}, but backlight.{} is {}. Correct one of them.</source><translation>为 {}，但 backlight.{} 为 {}。请更正其中之一。</translation></message>
<message><source>is {}, but the limit is {}. Correct one of them.</source><translation>为 {}，但限值为 {}。请更正其中之一。</translation></message>
<message><source>is {}, but there is no [instruments.{0}].</source><translation>为 {}，但没有 [instruments.{0}]。</translation></message>
<message><source>is {}, but this lcdqc reads format {}. Install a newer lcdqc.</source><translation>为 {}，但本程序读取的是格式 {}。请安装较新的 lcdqc。</translation></message>
<message><source>is {}, but this meter needs a {} channel. A current can also be read from a voltage channel with a shunt.</source><translation>为 {}，但此仪表需要 {} 通道。电流也可以通过带 shunt 的电压通道读取。</translation></message>
<message><source>is {}, outside the possible {} to {}.</source><translation>为 {}，超出可能的范围 {} 至 {}。</translation></message>
<message><source>is {}, which has no AQL. Add sampling.{0}.</source><translation>为 {}，该等级没有 AQL。请添加 sampling.{0}。</translation></message>
<message><source>it</source><translation>它</translation></message>
<message><source>it answers {} with "{}", which is not a reading</source><translation>它对 {} 的应答是“{}”，不是读数</translation></message>
<message><source>it answers {} with {}. {}</source><translation>它对 {} 的应答是 {}。{}</translation></message>
<message><source>it answers {} with {}: an overflow, or nothing measured</source><translation>它对 {} 的应答是 {}：溢出或未测到</translation></message>
<message><source>it does not finish a conversion</source><translation>转换始终不结束</translation></message>
<message><source>it ended at once</source><translation>它立即退出了</translation></message>
<message><source>It has no serial</source><translation>它没有序列号</translation></message>
<message><source>it has resistance in series</source><translation>存在串联电阻</translation></message>
<message><source>it must be {} to {}.</source><translation>必须为 {} 至 {}。</translation></message>
<message><source>it needs a figure, from {} to {}.</source><translation>需要一个数值，范围 {} 至 {}。</translation></message>
<message><source>It replaces the earlier spec of {} for new lots.</source><translation>对于新批次，它将取代 {} 先前的规格。</translation></message>
<message><source>it reports the error {}</source><translation>它报告错误 {}</translation></message>
<message><source>it says that it is "{}", not a {}</source><translation>它自称是“{}”，而不是 {}</translation></message>
<message><source>it sent a reply that was not asked for</source><translation>它发来了未被请求的应答</translation></message>
<message><source>it takes two that differ.</source><translation>两者必须不同。</translation></message>
<message><source>it was set to {} and {}, but reads back {} and {}</source><translation>设定为 {} 和 {}，但读回 {} 和 {}</translation></message>
<message><source>it wipes off</source><translation>可以擦掉</translation></message>
<message><source>its output reads back as {}</source><translation>其输出状态读回为 {}</translation></message>
<message><source>its reply does not end</source><translation>其应答没有结束</translation></message>
<message><source>judged by the simulated observer</source><translation>由仿真观察者判定</translation></message>
<message><source>Key</source><translation>键</translation></message>
<message><source>kind</source><translation>类型</translation></message>
<message><source>language</source><translation>语言</translation></message>
<message><source>limit {}</source><translation>限值 {}</translation></message>
<message><source>line {}, character {}</source><translation>第 {} 行第 {} 个字符</translation></message>
<message><source>Lines addressed: 1 if the duty is 1/8</source><translation>寻址行数：占空比为 1/8 时填 1</translation></message>
<message><source>List every pin from pin 1, as the datasheet names it. Write NC for the pins of a backlight that is not fitted, and R, G and B for those of three colours.</source><translation>从引脚 1 起按规格书的名称列出所有引脚。未装背光的引脚写 NC，三色背光的引脚写 R、G 和 B。</translation></message>
<message><source>lists more than 16 parts.</source><translation>列出了 16 个以上的片段。</translation></message>
<message><source>lists more than {} pins.</source><translation>列出的引脚超过 {} 个。</translation></message>
<message><source>lists {} {line|lines}. Give 8, from DB0, or 4, from DB4.</source><translation>列出了 {} 条线路。请给出 8 条（从 DB0 起）或 4 条（从 DB4 起）。</translation></message>
<message><source>lists {} {} times. It must be there once.</source><translation>列出了 {} {} 次。它必须恰好出现一次。</translation></message>
<message><source>lot size</source><translation>批量</translation></message>
<message><source>lot {} was never rejected, so it has no nonconformance record.</source><translation>批次 {} 从未被拒收，因此没有不合格记录。</translation></message>
<message><source>min {}, max {}</source><translation>最小 {}，最大 {}</translation></message>
<message><source>misaligned pattern</source><translation>图形偏位</translation></message>
<message><source>missing or loose screw</source><translation>螺丝缺失或松动</translation></message>
<message><source>module</source><translation>模块</translation></message>
<message><source>must be a list in square brackets.</source><translation>必须是方括号内的列表。</translation></message>
<message><source>must be a table, such as { key = value }.</source><translation>必须是表，如 { key = value }。</translation></message>
<message><source>must be a width and a height, such as ["99 mm", "13 mm"].</source><translation>必须是宽度和高度，如 ["99 mm", "13 mm"]。</translation></message>
<message><source>must be text in quotation marks.</source><translation>必须是引号内的文本。</translation></message>
<message><source>must be true or false, without quotation marks.</source><translation>必须是 true 或 false，不带引号。</translation></message>
<message><source>names "{}", which is not a criterion with limits.</source><translation>引用的“{}”不是带限值的判定项目。</translation></message>
<message><source>names {}, which is not in {}. Copy it there first.</source><translation>引用了 {}，但它不在 {} 中。请先复制到那里。</translation></message>
<message><source>NCR raised</source><translation>已开不合格单</translation></message>
<message><source>needs a max.</source><translation>需要 max。</translation></message>
<message><source>needs a min, a typ or a max.</source><translation>需要 min、typ 或 max。</translation></message>
<message><source>needs a typ or a max, so that the source can be limited.</source><translation>需要 typ 或 max，以便对电源限流。</translation></message>
<message><source>needs a typ, or a min and a max.</source><translation>需要 typ，或 min 和 max。</translation></message>
<message><source>needs an address: either tcp = "HOST:PORT" or serial = "/dev/...".</source><translation>需要地址：tcp = "HOST:PORT" 或 serial = "/dev/..."。</translation></message>
<message><source>needs both write_enable and read_enable, or neither.</source><translation>write_enable 与 read_enable 须同时给出，或都不给出。</translation></message>
<message><source>needs one of: instrument, ina226, iio, typed = true.</source><translation>需要以下之一：instrument、ina226、iio、typed = true。</translation></message>
<message><source>needs two points. Run lcdqc jig calibrate again.</source><translation>需要两个校准点。请重新运行 lcdqc jig calibrate。</translation></message>
<message><source>needs up to {}, above the absolute maximum of {} that any backlight gets. If this one is rated for it, raise backlight.voltage_ceiling.</source><translation>最高需要 {}，超过对所有背光的绝对上限 {}。若此背光允许，请提高 backlight.voltage_ceiling。</translation></message>
<message><source>never received</source><translation>从未收到</translation></message>
<message><source>never sets {}. Both the level and its limit must be set.</source><translation>从未设定 {}。输出值及其限值都必须设定。</translation></message>
<message><source>no limit</source><translation>无限值</translation></message>
<message><source>no lot opens until QA records corrective action</source><translation>QA 记录纠正措施之前不能开批</translation></message>
<message><source>no lot was delivered for more than {} {day|days}</source><translation>超过 {} 天没有交货</translation></message>
<message><source>no reading was entered</source><translation>未输入读数</translation></message>
<message><source>no reply within {}</source><translation>{} 内无应答</translation></message>
<message><source>no switching rule has been met</source><translation>未满足任何转移规则</translation></message>
<message><source>the pictures were not inspected</source><translation>无人查看</translation></message>
<message><source>none</source><translation>无</translation></message>
<message><source>none allowed</source><translation>不允许</translation></message>
<message><source>normal</source><translation>正常</translation></message>
<message><source>normal as soon as a lot has more than Ac defectives</source><translation>有一批不合格品数超过 Ac 即转为正常</translation></message>
<message><source>normal once {} more {lot is|lots are} accepted in a row; discontinued if {} more {is|are} rejected</source><translation>再连续接收 {} 批转为正常；再拒收 {} 批则暂停检验</translation></message>
<message><source>{}: normal, as a resubmitted lot is never on reduced inspection</source><translation>{}缺陷：正常（再提交批不采用放宽检验）</translation></message>
<message><source>not confirmed: check it against the standard</source><translation>未核对：请对照标准确认</translation></message>
<message><source>not given, and no unit of this module has been timed</source><translation>未给出，此模块也没有计时记录</translation></message>
<message><source>not valid TOML: {}. Text and quantities go in straight double quotation marks, as in "5 V".</source><translation>不是有效的 TOML：{}。文本和数量须放在半角双引号内，例如 "5 V"。</translation></message>
<message><source>not yet</source><translation>尚未</translation></message>
<message><source>not yet decided</source><translation>尚未决定</translation></message>
<message><source>nothing waiting</source><translation>没有待发送的记录</translation></message>
<message><source>on the hidden back side</source><translation>在看不见的背面</translation></message>
<message><source>only a diagnosis names that. Give a fault that is more exact.</source><translation>该写法只用于诊断结果。请给出更具体的故障。</translation></message>
<message><source>open circuit</source><translation>开路</translation></message>
<message><source>opened as {}</source><translation>已开批，编号 {}</translation></message>
<message><source>option</source><translation>选项</translation></message>
<message><source>outside the viewing area</source><translation>在可视区外</translation></message>
<message><source>over 0.20 mm</source><translation>大于 0.20 mm</translation></message>
<message><source>over 0.25 mm</source><translation>大于 0.25 mm</translation></message>
<message><source>over 0.5 mm</source><translation>大于 0.5 mm</translation></message>
<message><source>over 1.5 mm</source><translation>大于 1.5 mm</translation></message>
<message><source>part</source><translation>片段</translation></message>
<message><source>part off its pad</source><translation>元件偏移</translation></message>
<message><source>part too high</source><translation>元件过高</translation></message>
<message><source>profile</source><translation>配置文件</translation></message>
<message><source>protective film out of place</source><translation>保护膜偏位</translation></message>
<message><source>reading the busy flag takes no time.</source><translation>读忙标志不占用时间。</translation></message>
<message><source>reads a voltage at its VBUS pin, or with a shunt a current.</source><translation>只能读取 VBUS 引脚的电压，或配合分流电阻读取电流。</translation></message>
<message><source>record {} ({} of lot {})</source><translation>记录 {0}（批次 {2} 的 {1}）</translation></message>
<message><source>record {} ({})</source><translation>记录 {}（{}）</translation></message>
<message><source>record {} was removed</source><translation>记录 {} 已被删除</translation></message>
<message><source>recorded</source><translation>仅记录</translation></message>
<message><source>records {} to {} were removed</source><translation>记录 {} 至 {} 已被删除</translation></message>
<message><source>red</source><translation>红色</translation></message>
<message><source>reduced</source><translation>放宽</translation></message>
<message><source>reduced inspection is earned and awaits QA's approval: {}</source><translation>已具备放宽条件，等待 QA 批准：{}</translation></message>
<message><source>rust on the frame</source><translation>铁框生锈</translation></message>
<message><source>rusty screw</source><translation>螺丝生锈</translation></message>
<message><source>scratch or fibre</source><translation>划伤或纤维</translation></message>
<message><source>scratched heat seal</source><translation>斑马纸划伤</translation></message>
<message><source>scratches or fibres</source><translation>划伤或纤维</translation></message>
<message><source>Section</source><translation>章节</translation></message>
<message><source>section {}</source><translation>第 {} 节</translation></message>
<message><source>set by {}: {}</source><translation>由 {} 设定：{}</translation></message>
<message><source>short circuit</source><translation>短路</translation></message>
<message><source>signal</source><translation>信号</translation></message>
<message><source>simple acceptance: a reading on or inside its limit passes</source><translation>简单接收：读数等于限值或在限值以内即合格</translation></message>
<message><source>simulated, with ideal instruments</source><translation>仿真，仪器为理想仪器</translation></message>
<message><source>single sampling</source><translation>一次抽样</translation></message>
<message><source>single sampling, as lcdqc has no source for the table of {} here</source><translation>采用一次抽样，因为 lcdqc 没有此处{}表的来源</translation></message>
<message><source>single sampling, as the sources differ on {} here</source><translation>采用一次抽样，因为各来源对此处的{}说法不一</translation></message>
<message><source>single sampling, as {} could take {} units, and the lot has {}</source><translation>采用一次抽样，因为{}可能需要 {} 件，而本批只有 {} 件</translation></message>
<message><source>sort {}</source><translation>挑选 {}</translation></message>
<message><source>speck on the backlight</source><translation>背光异物</translation></message>
<message><source>specks on the backlight</source><translation>背光异物</translation></message>
<message><source>stage {} of {}</source><translation>第 {}/{} 阶段</translation></message>
<message><source>stain</source><translation>污渍</translation></message>
<message><source>stains</source><translation>污渍</translation></message>
<message><source>start-up</source><translation>启动</translation></message>
<message><source>state</source><translation>状态</translation></message>
<message><source>stopped before the inspection was complete</source><translation>检验完成前已停止</translation></message>
<message><source>takes a maximum and no minimum.</source><translation>只能有上限，不能有下限。</translation></message>
<message><source>takes either pinouts, or up to 8 id_lines with ids.</source><translation>只能填 pinouts，或最多 8 条 id_lines 加 ids。</translation></message>
<message><source>test</source><translation>试验</translation></message>
<message><source>the ROM's codes run from 10 to FF.</source><translation>ROM 的代码为 10 至 FF。</translation></message>
<message><source>the attempt ended early</source><translation>本次测试提前结束</translation></message>
<message><source>the backlight test needs up to {}, above the absolute maximum of {} at {}.</source><translation>背光测试最高需要 {0}，超过 {2} 时的绝对最大额定值 {1}。</translation></message>
<message><source>the computer reads the busy flag too late to judge {}</source><translation>计算机读取忙标志太晚，无法按 {} 判定</translation></message>
<message><source>the criterion</source><translation>判定项目</translation></message>
<message><source>the date "{}" could be {}. Write it with the year first.</source><translation>日期“{}”可能是 {}。请把年份写在最前。</translation></message>
<message><source>the jig cannot drive and measure this backlight</source><translation>治具不能驱动并测量此背光</translation></message>
<message><source>the jig cannot light this backlight</source><translation>治具不能点亮此背光</translation></message>
<message><source>the jig cannot reverse the backlight's supply</source><translation>治具不能使背光电源反向</translation></message>
<message><source>the jig cannot set VDD to {}</source><translation>治具不能把 VDD 设为 {}</translation></message>
<message><source>the jig cannot set VOP</source><translation>治具不能设定 VOP</translation></message>
<message><source>the jig has four data lines, so DB0 to DB3 are unused</source><translation>治具只有四条数据线，未用到 DB0 至 DB3</translation></message>
<message><source>the jig has no meter for it</source><translation>治具没有相应的仪表</translation></message>
<message><source>the jig has no meter for it that the station can read</source><translation>治具没有工位可自动读取的相应仪表</translation></message>
<message><source>the last {} lots were accepted with {} {defective|defectives} in {} units; Table VIII's limit number is {} ({})</source><translation>最近 {0} 批均被接收，{2} 件中有 {1} 件不合格；表 VIII 的界限数为 {3}（{4}）</translation></message>
<message><source>the line is too long.</source><translation>该行过长。</translation></message>
<message><source>the link was dropped</source><translation>连接已中断</translation></message>
<message><source>the note</source><translation>备注</translation></message>
<message><source>the readings are recorded for trend, and no limit applies to them</source><translation>读数仅用于趋势记录，不适用限值</translation></message>
<message><source>the spec gives no range for VOP</source><translation>规格未给出 VOP 范围</translation></message>
<message><source>The spec has no dots for code {}. Write ?? for it.</source><translation>规格中没有代码 {} 的点阵。请写 ?? 代替。</translation></message>
<message><source>The spec has no font, and these are not the usual shapes.</source><translation>规格中没有字库，且这些不是常见的字形。</translation></message>
<message><source>the spec has no font, so only the codes that all ROMs share are judged: 20 to 7A, but for 5C</source><translation>规格中没有字库，因此仅判定所有 ROM 共有的代码：20 至 7A，5C 除外</translation></message>
<message><source>the spec has no limit for it</source><translation>规格中没有此项限值</translation></message>
<message><source>the standard was changed to {}</source><translation>标准已改为 {}</translation></message>
<message><source>the test ended early</source><translation>测试提前结束</translation></message>
<message><source>the text is in no known encoding. Save it as UTF-8.</source><translation>文本的编码无法识别。请保存为 UTF-8。</translation></message>
<message><source>the text is not valid {}. Save it as UTF-8.</source><translation>文本不是有效的 {}。请保存为 UTF-8。</translation></message>
<message><source>the verdict on this {} finding depends on {}, which it lacks.</source><translation>这条 {} 记录的判定取决于 {}，但没有给出。</translation></message>
<message><source>there is no lot "{}" in this database. lcdqc lot list shows the ids.</source><translation>此数据库中没有批次“{}”。lcdqc lot list 可列出编号。</translation></message>
<message><source>this is not a text file.</source><translation>这不是文本文件。</translation></message>
<message><source>this lot was already received, as {}, but with {} units instead of {}.</source><translation>此批已收货，编号 {}，但数量为 {} 件，而不是 {} 件。</translation></message>
<message><source>this plan rests on one source, whose first Re was corrected: check it against the standard</source><translation>此方案仅有一个来源，且其第一个 Re 已被更正：请对照标准确认</translation></message>
<message><source>this plan rests on one source: check it against the standard</source><translation>此方案仅有一个来源：请对照标准确认</translation></message>
<message><source>tightened</source><translation>加严</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; reduced needs at least {} more accepted {lot|lots}</source><translation>5 批中拒收 2 批即加严；至少再接收 {} 批方可放宽</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; reduced needs more units or fewer defectives for Table VIII</source><translation>5 批中拒收 2 批即加严；按表 VIII，放宽还需更多样品或更少不合格品</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; the switching score is {} of the {} that reduced needs</source><translation>5 批中拒收 2 批即加严；转移得分为 {}，达到 {} 方可放宽</translation></message>
<message><source>tightened if a lot is rejected within the next {} {lot|lots}</source><translation>接下来 {} 批中有 1 批被拒收即加严</translation></message>
<message><source>tilted flat cable</source><translation>排线歪斜</translation></message>
<message><source>tilted part</source><translation>元件歪斜</translation></message>
<message><source>ready for the chamber</source><translation>待放入试验箱</translation></message>
<message><source>too little solder</source><translation>焊锡不足</translation></message>
<message><source>Try it</source><translation>试运行</translation></message>
<message><source>two decrementing writes from 05</source><translation>从 05 递减写入两次</translation></message>
<message><source>two incrementing reads from 04</source><translation>从 04 递增读取两次</translation></message>
<message><source>uneven cable joint</source><translation>排线焊点不平</translation></message>
<message><source>unit {}</source><translation>样品 {}</translation></message>
<message><source>awaiting final measurements</source><translation>待试验后测试</translation></message>
<message><source>not started</source><translation>未开始</translation></message>
<message><source>unknown column "{}". Did you mean "{}"?</source><translation>未知的列“{}”。是否指“{}”？</translation></message>
<message><source>unknown encoding "{}". Try windows-1252, gbk or big5.</source><translation>未知的编码“{}”。请尝试 windows-1252、gbk 或 big5。</translation></message>
<message><source>unknown measure "{}". Use one of: {}.</source><translation>未知的量“{}”。请使用：{}。</translation></message>
<message><source>unknown {} "{}". {}</source><translation>未知的{}“{}”。{}</translation></message>
<message><source>unreadable marking</source><translation>标识不清</translation></message>
<message><source>up to 0.10 mm</source><translation>不大于 0.10 mm</translation></message>
<message><source>up to 0.3 mm</source><translation>不大于 0.3 mm</translation></message>
<message><source>up to 1.0 mm</source><translation>不大于 1.0 mm</translation></message>
<message><source>up to {}</source><translation>至 {}</translation></message>
<message><source>value</source><translation>值</translation></message>
<message><source>void in a dot</source><translation>点内缺损</translation></message>
<message><source>voids in dots</source><translation>点内缺损</translation></message>
<message><source>Wavelength</source><translation>波长</translation></message>
<message><source>weak heat seal</source><translation>斑马纸粘接不牢</translation></message>
<message><source>white spot</source><translation>白点</translation></message>
<message><source>white spots</source><translation>白点</translation></message>
<message><source>width 0.03–0.05 mm</source><translation>宽度 0.03–0.05 mm</translation></message>
<message><source>width 0.1–0.2 mm</source><translation>宽度 0.1–0.2 mm</translation></message>
<message><source>width 0.2–0.3 mm</source><translation>宽度 0.2–0.3 mm</translation></message>
<message><source>width 0.3 mm or more</source><translation>宽度不小于 0.3 mm</translation></message>
<message><source>width over 0.05 mm</source><translation>宽度大于 0.05 mm</translation></message>
<message><source>width under 0.1 mm</source><translation>宽度小于 0.1 mm</translation></message>
<message><source>width up to 0.03 mm</source><translation>宽度不大于 0.03 mm</translation></message>
<message><source>would open: {}</source><translation>将开批：{}</translation></message>
<message><source>write it like "&gt; 10 mm" or "&gt;= 5 mm".</source><translation>请写成 "&gt; 10 mm" 或 "&gt;= 5 mm"。</translation></message>
<message><source>write it like {}.</source><translation>请写成 {}。</translation></message>
<message><source>wrong or missing part</source><translation>错件或缺件</translation></message>
<message><source>zero-acceptance plans stop at AQL 10.</source><translation>零缺陷方案的 AQL 最大为 10。</translation></message>
<message><source>{} (in-house limit)</source><translation>{}（内控限值）</translation></message>
<message><source>{} (pin {})</source><translation>{}（引脚 {}）</translation></message>
<message><source>{} (withdrawn)</source><translation>{}（已撤回）</translation></message>
<message><source>{} ({} of {})</source><translation>{}（{} / {}）</translation></message>
<message><source>{} AQL {}</source><translation>{} AQL {}</translation></message>
<message><source>{} Check the multimeter's leads and range, and then the board. Nothing was saved.</source><translation>{} 请检查万用表的表笔和量程，再检查模拟板。未保存任何内容。</translation></message>
<message><source>{} {}.</source><translation>{}{}。</translation></message>
<message><source>{}, accepted</source><translation>{}，接收概率</translation></message>
<message><source>{}, and more to come</source><translation>{}，尚需继续</translation></message>
<message><source>{}, as the standard has no {} for so small a plan</source><translation>采用{}，因为标准对这样小的方案没有{}</translation></message>
<message><source>{}, at {}</source><translation>{}，{}</translation></message>
<message><source>{} Run lcdqc jig calibrate.</source><translation>{} 请运行 lcdqc jig calibrate。</translation></message>
<message><source>{} allowed</source><translation>允许 {} 个</translation></message>
<message><source>{} already uses another font of the name {}. Rename this one.</source><translation>{} 已使用另一个名为 {} 的字库。请重命名此字库。</translation></message>
<message><source>{} and {}</source><translation>{}和{}</translation></message>
<message><source>{} and {} are already one supplier.</source><translation>{} 和 {} 已是同一供应商。</translation></message>
<message><source>{} and {} are shorted</source><translation>{} 与 {} 短路</translation></message>
<message><source>{} and {} are shorted (pins {} and {})</source><translation>{} 与 {} 短路（引脚 {} 和 {}）</translation></message>
<message><source>{} and {} to measure; {} while someone looks</source><translation>测量时 {} 和 {}；观察时 {}</translation></message>
<message><source>{} at {}</source><translation>{}，位于{}</translation></message>
<message><source>{} becomes this supplier, with one history. It cannot be undone.</source><translation>{} 将并入此供应商，共用一份历史。此操作不能撤销。</translation></message>
<message><source>{} bit {} is stuck at {}</source><translation>{} 的第 {} 位恒为 {}</translation></message>
<message><source>{} cannot be read ({}). Run lcdqc db verify.</source><translation>无法读取{}（{}）。请运行 lcdqc db verify。</translation></message>
<message><source>{} cannot be right for the board's {}, which should be near {}.</source><translation>{} 不可能是模拟板 {} 的值，它应接近 {}。</translation></message>
<message><source>{} changes when {} is written</source><translation>写入 {1} 时 {0} 发生变化</translation></message>
<message><source>{} cosmetic {criterion is|criteria are} borrowed, and in-house</source><translation>{} 个外观判定项目为借用，属内控</translation></message>
<message><source>{} could be any of {}. Give the whole id.</source><translation>{} 可能是以下任何一个：{}。请输入完整编号。</translation></message>
<message><source>{} defect</source><translation>{}缺陷</translation></message>
<message><source>{} does not follow from the one before it in its chain: one of them was replaced or inserted</source><translation>{}与链中前一条记录不衔接：其中一条被替换或插入</translation></message>
<message><source>{} exists, and a backup never overwrites a file. Give another name.</source><translation>{} 已存在，备份从不覆盖文件。请换一个名称。</translation></message>
<message><source>{1}: {0}, as {2}</source><translation>{1}：{0}（{2}）</translation></message>
<message><source>{} from {}</source><translation>{1} 的 {0}</translation></message>
<message><source>{} from {} is already sampled so.</source><translation>{1} 所供的 {0} 已经按此方式抽样。</translation></message>
<message><source>{} has format {}, from a newer lcdqc; this one reads up to format {}. Install the newer version.</source><translation>{} 的格式为 {}，来自较新的 lcdqc；本程序最高可读格式 {}。请安装新版本。</translation></message>
<message><source>{} has no [board]. Other meters are calibrated by their makers' methods, and their dates go in the jig file.</source><translation>{} 没有 [board]。其他仪表按其制造商的方法校准，日期写入治具文件。</translation></message>
<message><source>{} has no character with any dots, from code 10 on.</source><translation>{} 从代码 10 起没有任何带点的字符。</translation></message>
<message><source>{} has no earlier lot {} of this module, so this is no resubmission.</source><translation>{} 此前没有该模块的批号 {}，因此这不是再提交批。</translation></message>
<message><source>{} has no such class.</source><translation>{} 没有此等级。</translation></message>
<message><source>{} has not come yet. Record the exposure once the units are out.</source><translation>{} 尚未到来。请在样品取出后再记录。</translation></message>
<message><source>{} has the only QA account. Add another first.</source><translation>{} 是唯一的 QA 账户。请先添加另一个。</translation></message>
<message><source>{} has the pinout {}, but the jig's adapter is for {}. It was not powered. Fit the right adapter.</source><translation>{} 的引脚排列为 {}，但治具的转接板适用于 {}。未通电。请换上正确的转接板。</translation></message>
<message><source>{} holds nothing: its address decoder is faulty</source><translation>{} 存不住数据：地址译码器有故障</translation></message>
<message><source>{} holds real units, so it takes no simulated ones. Use another database for training.</source><translation>{} 含有真实样品，因此不接收仿真样品。培训请使用其他数据库。</translation></message>
<message><source>{} holds simulated units, so it takes no real ones. Use another database, or move this file away.</source><translation>{} 含有仿真样品，因此不接收真实样品。请使用其他数据库，或移走此文件。</translation></message>
<message><source>{} in any 10 × 10 mm</source><translation>任意 10 × 10 mm 内允许 {} 个</translation></message>
<message><source>{} in {} characters, from {}</source><translation>{}，涉及 {} 个字符，始于{}</translation></message>
<message><source>{} is a database, and lcdqc never overwrites one. Give another name.</source><translation>{} 是数据库，lcdqc 从不覆盖数据库。请换一个名称。</translation></message>
<message><source>{} is beyond the meter's range of {}; it must be {}</source><translation>{} 超出仪表量程 {}；应为 {}</translation></message>
<message><source>{} is empty.</source><translation>{}为空。</translation></message>
<message><source>{} is in the past.</source><translation>{} 是过去的日期。</translation></message>
<message><source>{} is longer than {} characters.</source><translation>{}超过 {} 个字符。</translation></message>
<message><source>{} is more than {} from the viewing area.</source><translation>{} 距可视区超过 {}。</translation></message>
<message><source>{} is not UTF-8 text. Check the terminal's encoding.</source><translation>{}不是 UTF-8 文本。请检查终端的编码。</translation></message>
<message><source>{} is not a standard rate, such as 9600.</source><translation>{} 不是标准波特率（如 9600）。</translation></message>
<message><source>{} is not a usable GPIO chip: {}. gpiodetect lists the chips.</source><translation>{} 不是可用的 GPIO 芯片：{}。gpiodetect 可列出芯片。</translation></message>
<message><source>{} is not a whole number from {} to {}.</source><translation>{} 不是 {} 至 {} 之间的整数。</translation></message>
<message><source>{} is not an lcdqc database, and was left as it is. Name another file with --db.</source><translation>{} 不是 lcdqc 数据库，未作改动。请用 --db 指定其他文件。</translation></message>
<message><source>{} is not an ordinary file. Give a file name.</source><translation>{} 不是普通文件。请给出文件名。</translation></message>
<message><source>{} is not judged as another criterion.</source><translation>{} 不按其他项目判定。</translation></message>
<message><source>{} is open</source><translation>{} 开路</translation></message>
<message><source>{} is out of range, beyond {}. Look for a short, or use a meter with more range.</source><translation>{} 超量程，超过 {}。请查找短路，或改用量程更大的仪表。</translation></message>
<message><source>{} is outside the possible 0 to {}.</source><translation>{} 超出可能的范围 0 至 {}。</translation></message>
<message><source>{} is shorted: the logic draws all {} that the supply allows</source><translation>{} 短路：逻辑部分耗尽了电源允许的 {}</translation></message>
<message><source>{} is shown as in-house, since it borrows: {}</source><translation>{} 显示为内控，因为它借用了：{}</translation></message>
<message><source>{} is stuck high</source><translation>{} 恒为高电平</translation></message>
<message><source>{} is stuck low</source><translation>{} 恒为低电平</translation></message>
<message><source>{} is too coarse for {}: it is uncertain by ±{}, and a limit of {} needs ±{} or better. Use a finer meter.</source><translation>{} 的精度不足以测量{}：其不确定度为 ±{}，而限值 {} 需要 ±{} 或更好。请使用更精密的仪表。</translation></message>
<message><source>{} is too large.</source><translation>{} 过大。</translation></message>
<message><source>{} is too many to accept (Ac {}) and too few to reject (Re {})</source><translation>{}，既不能接收（Ac {}），也不足以拒收（Re {}）</translation></message>
<message><source>{} is {}; it must be {}</source><translation>{} 为 {}；要求 {}</translation></message>
<message><source>{} min</source><translation>{} 分钟</translation></message>
<message><source>{} {lot|lots}. Control limits need {}.</source><translation>{} 批。控制限需要 {} 批。</translation></message>
<message><source>{} of {}</source><translation>{} / {}</translation></message>
<message><source>{} of {} units tested, the sample included: {} good, {} defective</source><translation>{1} 件中已测 {0} 件（含样本）：{2} 件合格，{3} 件不合格</translation></message>
<message><source>{} of {} · Ac {} · Re {}</source><translation>{} / {} · Ac {} · Re {}</translation></message>
<message><source>{} or {}</source><translation>{}或 {}</translation></message>
<message><source>{} reads {} instead of {}</source><translation>{} 读为 {}，而应为 {}</translation></message>
<message><source>{} recorded corrective action: {}</source><translation>{} 记录了纠正措施：{}</translation></message>
<message><source>{} {record matches its hash|records match their hashes}. The last is {}.</source><translation>{} 条记录与其哈希值相符。最后一个是 {}。</translation></message>
<message><source>{} {record|records} waiting since {}</source><translation>{} 条记录自 {} 起等待发送</translation></message>
<message><source>{} reported irregular production: {}</source><translation>{} 报告生产不稳定：{}</translation></message>
<message><source>{} shows nothing without its backlight, and the jig has no supply that stays within {} and {}. Add a viewing supply.</source><translation>{} 没有背光就无法显示，而治具没有能保持在 {} 和 {} 以内的电源。请增加观察用电源。</translation></message>
<message><source>{} (cumulative), of a sample of {}</source><translation>{}（累计），样本量 {}</translation></message>
<message><source>{} to {}</source><translation>{} 至 {}</translation></message>
<message><source>{} to {} ({})</source><translation>{} 至 {}（{}）</translation></message>
<message><source>{} {unit|units}</source><translation>{} 件</translation></message>
<message><source>{} {unit|units}, mean {} {}</source><translation>{} 件，均值 {} {}</translation></message>
<message><source>{} was added to the schema</source><translation>{} 被加入数据库结构</translation></message>
<message><source>{} was altered or inserted: it does not match its hash</source><translation>{}被改动或插入：与其哈希值不符</translation></message>
<message><source>{} was altered. Run lcdqc db verify.</source><translation>{}已被改动。请运行 lcdqc db verify。</translation></message>
<message><source>{} was removed from the schema or changed</source><translation>{} 已从数据库结构中删除或被更改</translation></message>
<message><source>{} within 10 × 10 mm; {} allowed</source><translation>10 × 10 mm 内有 {}；允许 {} 个</translation></message>
<message><source>{} {} bit {} changes when it is read</source><translation>{} {} 的第 {} 位在读取时改变</translation></message>
<message><source>{} {} changes when {} is written</source><translation>写 {2} 时 {0} {1} 随之改变</translation></message>
<message><source>{} {} in all; {} allowed</source><translation>合计 {} 个{}；允许 {} 个</translation></message>
<message><source>{} {} loses its data: bit {} does not keep a {} for {}</source><translation>{} {} 丢失数据：第 {} 位不能把 {} 保持 {}</translation></message>
<message><source>{} {} of {}</source><translation>{0} 个{1}（{2}）</translation></message>
<message><source>{}, between Ac {} and Re {}, which accepts and ends reduced inspection</source><translation>{}，介于 Ac {} 与 Re {} 之间：接收，并终止放宽检验</translation></message>
<message><source>{}, but this plan cannot accept on so few units</source><translation>{}，但此方案在这么少的件数下不能接收</translation></message>
<message><source>{}, column {}</source><translation>{}，{} 列</translation></message>
<message><source>{}, level {}, {} ({})</source><translation>{}，检验水平 {}，{}（{}）</translation></message>
<message><source>{}, marginal</source><translation>{}，临界</translation></message>
<message><source>{}, none if {}</source><translation>{}，若 {} 则不允许</translation></message>
<message><source>{}, or {}</source><translation>{}，或{}</translation></message>
<message><source>{}, page {} of {}</source><translation>{}，第 {} 页，共 {} 页</translation></message>
<message><source>{}, process</source><translation>{}，过程</translation></message>
<message><source>{}, revision {}</source><translation>{}，版本 {}</translation></message>
<message><source>{}, row {}</source><translation>{}，第 {} 行</translation></message>
<message><source>{}, this lot</source><translation>{}，本批</translation></message>
<message><source>{}, typed</source><translation>{}，手工输入</translation></message>
<message><source>{}, with a guard band of {}</source><translation>{}，保护带为 {}</translation></message>
<message><source>{}, σ {} {}, Ppk {} (one-sided, against the datasheet's limit).</source><translation>{}，σ {} {}，Ppk {}（单侧，按规格书限值）。</translation></message>
<message><source>{}, σ {} {}, Ppk {}.</source><translation>{}，σ {} {}，Ppk {}。</translation></message>
<message><source>{}. Ppk is left out: the readings do not vary.</source><translation>{}。未列出 Ppk：读数没有变化。</translation></message>
<message><source>{}. σ and Ppk are left out: they need at least {} units.</source><translation>{}。未列出 σ 和 Ppk：至少需要 {} 件。</translation></message>
<message><source>{}: a position needs both x_mm and y_mm.</source><translation>{}：位置需要同时给出 x_mm 和 y_mm。</translation></message>
<message><source>{}: a quotation mark is never closed.</source><translation>{}：有一个引号没有闭合。</translation></message>
<message><source>{}: cannot make this folder: {}.</source><translation>{}：无法创建此文件夹：{}。</translation></message>
<message><source>{}: cannot read it: {}.</source><translation>{}：无法读取：{}。</translation></message>
<message><source>{}: cannot write it: {}.</source><translation>{}：无法写入：{}。</translation></message>
<message><source>{}: it takes a reverse voltage and a maximum current, so it is not tested</source><translation>{}：需要反向电压和最大电流，因此不测试</translation></message>
<message><source>{}: its folder does not exist.</source><translation>{}：其文件夹不存在。</translation></message>
<message><source>{}: larger than the limit of {} MiB.</source><translation>{}：超过 {} MiB 的上限。</translation></message>
<message><source>{}: more than the limit of {} rows.</source><translation>{}：超过 {} 行的上限。</translation></message>
<message><source>{}: n {}, Ac {}, Re {}</source><translation>{}：n {}，Ac {}，Re {}</translation></message>
<message><source>{}: no header row with a column named {}.</source><translation>{}：没有含 {} 列的表头行。</translation></message>
<message><source>{}: none allowed</source><translation>{}：不允许</translation></message>
<message><source>{}: the code {} is there twice.</source><translation>{}：代码 {} 出现了两次。</translation></message>
<message><source>{}: the in-house default is {}</source><translation>{}：内控默认值为 {}</translation></message>
<message><source>{}: the name must end in one of: {}</source><translation>{}：名称必须以下列之一结尾：{}</translation></message>
<message><source>{}: there is no database here.</source><translation>{}：此处没有数据库。</translation></message>
<message><source>{}: there is resistance in series, in the backlight or at {} or {}</source><translation>{}：背光内部或 {}、{} 处存在串联电阻</translation></message>
<message><source>{}: {} cells, but the header has {}. Put quotation marks round a value that holds "{}".</source><translation>{}：有 {} 个单元格，但表头有 {} 个。含有“{}”的值请加引号。</translation></message>
<message><source>{}: {} defective</source><translation>{}：{} 件不合格</translation></message>
<message><source>{}: {} defective in {}</source><translation>{0}：{2} 件中 {1} 件不合格</translation></message>
<message><source>{}; none allowed</source><translation>{}；不允许</translation></message>
<message><source>{}; the acceptance number is {}</source><translation>{}；接收数为 {}</translation></message>
<message><source>{}; the rejection number is {}</source><translation>{}；拒收数为 {}</translation></message>
<message><source>{}; {} allowed</source><translation>{}；允许 {} 个</translation></message>
<message><source>−10 °C</source><translation>−10 °C</translation></message>
<message><source>−20 °C</source><translation>−20 °C</translation></message>
<message><source>−30 °C</source><translation>−30 °C</translation></message>
<message><source>✓ Ready to try</source><translation>✓ 可以试运行</translation></message>
<message><source>✓ Uneven light</source><translation>✓ 背光不均</translation></message>
<message><source>✗ To mend</source><translation>✗ 待修正</translation></message>
<message><source>✗ {} defect: {}</source><translation>✗ {}缺陷：{}</translation></message>
<message><source>is "{}". {}</source><translation>为“{}”。{}</translation></message>
<message><source>is 0x{}. This chip answers at 0x{} to 0x{}.</source><translation>为 0x{}。此芯片的地址是 0x{} 至 0x{}。</translation></message>
<message><source>needs gpio.write_enable and gpio.read_enable, both with active_low = true.</source><translation>需要 gpio.write_enable 和 gpio.read_enable，且都设 active_low = true。</translation></message>
<message><source>the backlight was not warmed up</source><translation>未显示画面，背光没有预热</translation></message>
<message><source>{}. No single fault explains it, so several lines may be bad</source><translation>{}。没有单一故障能够解释，可能有多条线不良</translation></message>
<message><source>"{}" is a new supplier, with no history. Is it "{}"?</source><translation>“{}”是新供应商，没有历史记录。是否就是“{}”？</translation></message>
<message><source>"{}" is close to "{}", whose history bears on this lot. If it is that supplier, use that name. If not, QA opens the lot as one from a new supplier.</source><translation>“{}”与“{}”相近，后者的历史记录与本批有关。若是同一供应商，请使用该名称；否则由 QA 按新供应商开批。</translation></message>
<message><source>A lot of {} has too few units for those that are on record.</source><translation>批量 {} 少于已有记录的样品数。</translation></message>
<message><source>A unit can have at most {} findings.</source><translation>每个样品最多可有 {} 条外观记录。</translation></message>
<message><source>A unit of lot {} is being tested. Try again when it is done.</source><translation>批次 {} 有样品正在测试。请在测试结束后重试。</translation></message>
<message><source>A unit takes more than 0 and at most 600 minutes.</source><translation>每件用时须大于 0 且不超过 600 分钟。</translation></message>
<message><source>Absolute maximum</source><translation>绝对最大值</translation></message>
<message><source>Absolute VDD</source><translation>VDD 极限值</translation></message>
<message><source>Accept the deviation (QA)</source><translation>接受偏差（QA）</translation></message>
<message><source>Another program is using {}. Finish or close that first.</source><translation>另一个程序正在使用 {}。请先结束或关闭该程序。</translation></message>
<message><source>Another stage is needed: pull {} more {unit|units}.</source><translation>需要进入下一阶段：请再抽取 {} 件。</translation></message>
<message><source>Area</source><translation>区域</translation></message>
<message><source>As last decided. It cannot be checked: {}</source><translation>以最近一次判定为准，无法核对：{}</translation></message>
<message><source>Attempt {} is not the latest with evidence against its unit. Name that one.</source><translation>第 {} 次测试不是该样品最近一次有不良记录的测试。请指定那一次。</translation></message>
<message><source>Attempts interrupted</source><translation>中断的测试</translation></message>
<message><source>BROKEN RECORDS: {}</source><translation>记录已损坏：{}</translation></message>
<message><source>Correct the quantity or the plan</source><translation>更正数量或方案</translation></message>
<message><source>Defects found: see the report</source><translation>发现缺陷：见报告</translation></message>
<message><source>Deviation</source><translation>偏差</translation></message>
<message><source>Deviation accepted</source><translation>偏差已接受</translation></message>
<message><source>Dropped or missing</source><translation>掉落或缺失</translation></message>
<message><source>Entered and then corrected: {}</source><translation>录入后已更正：{}</translation></message>
<message><source>For QA: a defect was found beyond its class's own sample, at position {}. The unit is rejected, and counts among all the units inspected.</source><translation>请 QA 注意：在位置 {} 发现超出该等级样本范围的缺陷。该样品判为不良，并计入全部已检样品。</translation></message>
<message><source>Font</source><translation>字库</translation></message>
<message><source>Font file</source><translation>字库文件</translation></message>
<message><source>For</source><translation>对象</translation></message>
<message><source>font file {}</source><translation>字库文件 {}</translation></message>
<message><source>For a defect that is found in its stock, which is then held. The lot keeps its verdict.</source><translation>用于库存中发现的缺陷，库存随即冻结。该批的判定不变。</translation></message>
<message><source>For a defect that no criterion covers, such as cracked glass or a bent pin. Give its class, and say what it is.</source><translation>用于判定标准未涵盖的缺陷，如玻璃破裂或引脚弯曲。请给出等级并加以描述。</translation></message>
<message><source>Go on with that lot. If its quantity is wrong, correct it there.</source><translation>请继续检验该批。若数量有误，请在该批中更正。</translation></message>
<message><source>HELD: this lot waits for QA</source><translation>暂扣：本批等待 QA 处理</translation></message>
<message><source>Held</source><translation>暂扣</translation></message>
<message><source>Defective, all units</source><translation>全部已检不合格数</translation></message>
<message><source>In progress or interrupted: no end is on record</source><translation>进行中或已中断：没有结束记录</translation></message>
<message><source>Interrupted</source><translation>已中断</translation></message>
<message><source>Interrupted: the program ended or the power was cut</source><translation>已中断：程序结束或断电</translation></message>
<message><source>It counts as rejected in the supplier's history.</source><translation>在供应商历史中计为拒收。</translation></message>
<message><source>It is accepted, although its defectives reach the rejection number.</source><translation>尽管不良数已达拒收数，仍予接收。</translation></message>
<message><source>It is reseated</source><translation>已重新放置</translation></message>
<message><source>It starts with no history.</source><translation>从无历史记录开始。</translation></message>
<message><source>Its history applies.</source><translation>适用其历史记录。</translation></message>
<message><source>Its records are broken</source><translation>其记录已损坏</translation></message>
<message><source>Kept from the last attempt: {} {finding|findings} and {} {reading|readings}.</source><translation>沿用上次测试的 {} 条外观记录和 {} 个读数。</translation></message>
<message><source>Let the failure stand</source><translation>维持不良判定</translation></message>
<message><source>Lot {} already has that quantity, and the plan that is due.</source><translation>批次 {} 已是该数量，且方案符合要求。</translation></message>
<message><source>Lot {} can come back only after QA has sent it for rework, sorting or return.</source><translation>批次 {} 须经 QA 处置为返工、全检或退货后才能再次提交。</translation></message>
<message><source>Lot {} has changed meanwhile, and this unit is not the one to test.</source><translation>批次 {} 已发生变化，当前不应测试此样品。</translation></message>
<message><source>Lot {} has come back as {}, so its disposition stands.</source><translation>批次 {} 已作为 {} 再次提交，其处置不可更改。</translation></message>
<message><source>Lot {} is decided.</source><translation>批次 {} 已判定。</translation></message>
<message><source>Lot {} is held. Release or reject it before signing it off.</source><translation>批次 {} 处于暂扣状态。请先放行或拒收，再签核。</translation></message>
<message><source>Lot {} is not accepted. Its status is: {}.</source><translation>批次 {} 未被接收。其状态为：{}。</translation></message>
<message><source>Lot {} is not held. Its status is: {}.</source><translation>批次 {} 未被暂扣。其状态为：{}。</translation></message>
<message><source>New from this</source><translation>以此新建</translation></message>
<message><source>New lots can no longer open on the spec that was added for this model.</source><translation>新批次将不能再使用为该型号添加的规格。</translation></message>
<message><source>No supplier "{}" is on record.</source><translation>记录中没有供应商“{}”。</translation></message>
<message><source>No unit is left to take its place, so the sample would be smaller.</source><translation>没有剩余产品可以替补，样本量将减少。</translation></message>
<message><source>No unit is left to take the place of unit {}.</source><translation>没有剩余产品可以替补样品 {}。</translation></message>
<message><source>No, {} is another supplier</source><translation>不是，{} 是另一家供应商</translation></message>
<message><source>Nonconformance raised</source><translation>已开立不合格报告</translation></message>
<message><source>Not stored yet: {}</source><translation>尚未保存：{}</translation></message>
<message><source>Only QA can open this lot.</source><translation>只有 QA 能开立此批。</translation></message>
<message><source>Other defect</source><translation>其他缺陷</translation></message>
<message><source>QA has decided this lot, so its sample stands.</source><translation>QA 已判定本批，其样本不可更改。</translation></message>
<message><source>Quantity or plan corrected</source><translation>数量或方案已更正</translation></message>
<message><source>Raise a nonconformance</source><translation>开立不合格报告</translation></message>
<message><source>Record it again</source><translation>重新记录试验过程</translation></message>
<message><source>Reject the held lot</source><translation>拒收暂扣批次</translation></message>
<message><source>Rejected by QA. {}</source><translation>由 QA 拒收。{}</translation></message>
<message><source>Rejected from hold</source><translation>暂扣后拒收</translation></message>
<message><source>Release or reject this lot</source><translation>请放行或拒收本批</translation></message>
<message><source>Release the held lot</source><translation>放行暂扣批次</translation></message>
<message><source>Released by QA. {}</source><translation>由 QA 放行。{}</translation></message>
<message><source>Released from hold</source><translation>暂扣后放行</translation></message>
<message><source>Removed {}.</source><translation>已移除 {}。</translation></message>
<message><source>Serial {} has failed, and cannot go into the chamber. Take another unit.</source><translation>序列号 {} 已判为不良，不能放入试验箱。请另取一个样品。</translation></message>
<message><source>Since lot {} was opened, a stricter plan has become due. {}. Correct the lot to that plan (lcdqc lot correct), or have QA cancel it.</source><translation>批 {} 开批之后，应采用更严的方案。{}。请将该批更正为该方案（lcdqc lot correct），或由 QA 取消。</translation></message>
<message><source>Single</source><translation>一次</translation></message>
<message><source>Single, double and multiple sampling for a lot of {}</source><translation>批量为 {} 时的一次、二次和多次抽样</translation></message>
<message><source>Single, double and multiple sampling for {} from {}, at the quality of its latest lots.</source><translation>按最近各批的质量，比较 {1} 所供 {0} 的一次、二次和多次抽样。</translation></message>
<message><source>Single, double, multiple</source><translation>一次、二次、多次</translation></message>
<message><source>Storing the result…</source><translation>正在保存结果…</translation></message>
<message><source>Take the same unit as before.</source><translation>请取上次的同一个样品。</translation></message>
<message><source>Take the same unit as before: serial {}.</source><translation>请取上次的同一个样品：序列号 {}。</translation></message>
<message><source>Tested units stay. Any stricter plan that is now due applies.</source><translation>已测样品保留。若现在应采用更严的方案，则随之生效。</translation></message>
<message><source>That finding is from an earlier attempt. It stands unless QA voids that attempt.</source><translation>该外观记录来自先前的测试。除非 QA 作废那次测试，否则一直有效。</translation></message>
<message><source>The attempt {} is missing from the records. Run lcdqc db verify.</source><translation>记录中缺少测试 {}。请运行 lcdqc db verify。</translation></message>
<message><source>The chain had reached record {}, by its head file. That record is missing, or is another</source><translation>据链头文件，记录链曾到达记录 {}。该记录已缺失或被替换</translation></message>
<message><source>The chain of records is broken: {}. Nothing is decided until QA restores a backup, or accepts the loss with lcdqc db accept.</source><translation>记录链已断开：{}。在 QA 恢复备份或用 lcdqc db accept 确认损失之前，不作任何判定。</translation></message>
<message><source>The clock says {}, more than a year after the last record, of {}. If that is wrong, set it, or records will carry that time.</source><translation>时钟显示 {}，比最后一条记录（{}）晚一年以上。若有误请校准，否则记录将使用该时间。</translation></message>
<message><source>The lot is held. Quarantine it for QA.</source><translation>本批已暂扣。请单独存放，等待 QA 处理。</translation></message>
<message><source>The next unit of the draw takes its place, on the record.</source><translation>由抽样顺序中的下一个产品替补，并记录在案。</translation></message>
<message><source>The plan would become easier: {}.</source><translation>方案将变宽：{}。</translation></message>
<message><source>The plant has records of this station that its file lacks: they were removed, or the file is an older copy</source><translation>工厂数据库中有本工位文件所缺少的记录：这些记录被删除了，或该文件是较旧的副本</translation></message>
<message><source>The records are intact, so there is nothing to accept.</source><translation>记录完好，无需确认。</translation></message>
<message><source>The records of lot {} are broken: {}. It cannot be decided. Restore a backup, or have QA cancel the lot and receive it again.</source><translation>批次 {} 的记录已损坏：{}。无法判定。请恢复备份，或由 QA 取消本批后重新收货。</translation></message>
<message><source>The table {} does not follow from the records. lcdqc db rebuild fills it afresh</source><translation>表 {} 与记录不一致。lcdqc db rebuild 可重新生成</translation></message>
<message><source>The table {} does not follow from the records. lcdqc plant init fills it afresh</source><translation>表 {} 与记录不一致。lcdqc plant init 可重新生成</translation></message>
<message><source>The test {} has no deviation to accept.</source><translation>试验 {} 没有待接受的偏差。</translation></message>
<message><source>The whole lot, with every class at its AQL: {} are rejected, and {} are rejected or held.</source><translation>各等级均处于 AQL 时，整批被拒收的概率为 {}，被拒收或暂扣的概率为 {}。</translation></message>
<message><source>This is a deviation, which only QA can accept: {}. If it is a typing error, record the exposure again.</source><translation>这是偏差，只有 QA 能接受：{}。若是录入错误，请重新记录试验过程。</translation></message>
<message><source>This is its one retest.</source><translation>这是它唯一的一次重测。</translation></message>
<message><source>Unit dropped or missing</source><translation>样品掉落或缺失</translation></message>
<message><source>Unit {} has a failure or a finding on record, so no other unit takes its place unless QA voids that.</source><translation>样品 {} 已有不良或外观记录，除非 QA 将其作废，否则不能替换。</translation></message>
<message><source>Unit {} is serial {}, which has a failure or a finding on record. Test that same unit again.</source><translation>样品 {} 的序列号为 {}，已有不良或外观记录。请重测同一个样品。</translation></message>
<message><source>Units are inspected by its own {} {criterion|criteria} alone. To add the usual ones, put section-8 in use</source><translation>样品仅按其自有的 {} 个判定项目检验。要加入常用项目，请在 use 中列出 section-8</translation></message>
<message><source>Units dropped or missing</source><translation>掉落或缺失的样品</translation></message>
<message><source>Units with a Critical defect: {}. Any one rejects</source><translation>有致命缺陷的样品：{}。有一个即拒收</translation></message>
<message><source>What happened to it?</source><translation>发生了什么？</translation></message>
<message><source>What it is</source><translation>缺陷描述</translation></message>
<message><source>What was entered for it stands.</source><translation>已为其录入的内容继续有效。</translation></message>
<message><source>What was entered for it stands. Keep it, and test it again.</source><translation>已为其录入的内容继续有效。请保留该样品并重测。</translation></message>
<message><source>Yes, it is {}</source><translation>是，就是 {}</translation></message>
<message><source>A defect was found in the same delivery, as lot {}</source><translation>同一批来货在批次 {} 中发现了缺陷</translation></message>
<message><source>a deviation awaits QA</source><translation>有偏差等待 QA 处理</translation></message>
<message><source>class</source><translation>等级</translation></message>
<message><source>number {} of the lot, at position {}</source><translation>本批第 {} 个，位置 {}</translation></message>
<message><source>other defect</source><translation>其他缺陷</translation></message>
<message><source>the quantity was {}</source><translation>原数量为 {}</translation></message>
<message><source>the quantity was {} ({})</source><translation>原数量为 {}（{}）</translation></message>
<message><source>the record before {} is missing</source><translation>{} 之前的记录已缺失</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; Critical is never reduced</source><translation>5 批中有 2 批拒收即加严；致命缺陷从不放宽</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; a held lot awaits QA</source><translation>5 批中有 2 批拒收即加严；有暂扣批次等待 QA 处理</translation></message>
<message><source>{} Only QA may do this, and {} is an operator.</source><translation>{}只有 QA 能执行此操作，而 {} 是操作员。</translation></message>
<message><source>{} accepted damage on {} ({}): {}</source><translation>{} 于 {} 确认了损坏（{}）：{}</translation></message>
<message><source>{} does not verify: {}. Use an older backup, or give --damaged to restore it as it is.</source><translation>{} 未通过校验：{}。请使用更早的备份，或加 --damaged 按原样恢复。</translation></message>
<message><source>Inspection of {} from {} has stopped. {}. No lot is opened or tested until QA records corrective action.</source><translation>{1} 的 {0} 已暂停检验。{2}。QA 记录纠正措施之前，不能开批或测试。</translation></message>
<message><source>{} is being restored. Try again when that is done.</source><translation>{} 正在恢复中。请在完成后重试。</translation></message>
<message><source>{} is built in, and cannot be removed.</source><translation>{} 是内置型号，不能移除。</translation></message>
<message><source>{} is not an lcdqc database, or its records are missing: it has only {} {byte|bytes}.</source><translation>{} 不是 lcdqc 数据库，或其记录已缺失：它只有 {} 字节。</translation></message>
<message><source>{} is required, and was not entered</source><translation>要求 {}，但未录入</translation></message>
<message><source>{} was altered</source><translation>{} 已被改动</translation></message>
<message><source>{} was altered, or one that it needs is missing</source><translation>{} 已被改动，或它所依赖的记录已缺失</translation></message>
<message><source>{} was entered, and is not in the test</source><translation>录入了 {}，但试验中没有此条件</translation></message>
<message><source>{}, with a deviation that QA accepted</source><translation>{}，含 QA 已接受的偏差</translation></message>
<message><source>{}. QA must release or reject the lot</source><translation>{}。须由 QA 放行或拒收本批</translation></message>
<message><source>{}. That reading is from an earlier attempt. It stands unless QA voids that attempt.</source><translation>{}。该读数来自先前的测试。除非 QA 作废那次测试，否则一直有效。</translation></message>
<message><source>{}: {} defective in all {} units inspected, of which {} in its own sample of {}; the rejection number is {}</source><translation>{0}：全部 {2} 个已检样品中有 {1} 个不良，其中 {3} 个在本等级的 {4} 个样本内；方案的拒收数为 {5}</translation></message>
<message><source>{}: {} defective, {} in all</source><translation>{}：不良 {}，合计 {}</translation></message>
<message><source>{}: {} stages of {}</source><translation>{}：{} 个阶段，每阶段 {} 件</translation></message>
<message><source>records were lost while it was unfinished</source><translation>在其未完成期间有记录丢失</translation></message>
<message><source>Attempt {} does not count, so there is nothing to set aside.</source><translation>第 {} 次测试本就不计入，无需排除。</translation></message>
<message><source>Failed in an earlier check, and not run since: {}</source><translation>先前检查中失败且此后未再执行：{}</translation></message>
<message><source>Lot {} was rejected once, or has a nonconformance, so it must be tested to a new decision.</source><translation>批次 {} 曾被拒收或有不合格报告，必须测试至重新判定。</translation></message>
<message><source>Only a unit of lot {} that is still to be tested can be replaced.</source><translation>只有批次 {} 中尚待测试的样品才能替换。</translation></message>
<message><source>The defectives of lot {} have reached the rejection number, so it must be tested to a decision.</source><translation>批次 {} 的不良数已达拒收数，必须测试至作出判定。</translation></message>
<message><source>The rejected lot had {} units. Only QA may take it back with a smaller sample than that needs.</source><translation>被拒收的批次有 {} 个产品。只有 QA 能以更小的样本量重新收货。</translation></message>
<message><source>This spec is not approved.</source><translation>此规格尚未批准。</translation></message>
<message><source>This spec of {} is not the one that QA approved. QA can approve it (lcdqc modules add) or remove it (lcdqc modules remove).</source><translation>{} 的这份规格未经 QA 批准。QA 可以批准（lcdqc modules add）或移除（lcdqc modules remove）。</translation></message>
<message><source>lot {} ({}) had evidence against it</source><translation>批次 {}（{}）曾有不良记录</translation></message>
<message><source>the backup lacks {} later {record|records}</source><translation>备份中缺少 {} 条较新的记录</translation></message>
<message><source>{} had {} records, and they are missing: the file was emptied or removed. Restore a backup, or move it and its -head file away to start afresh.</source><translation>{} 曾有 {} 条记录，现已缺失：文件被清空或删除。请恢复备份，或将它及其 -head 文件移走后重新开始。</translation></message>
<message><source>{} units of this lot are already dropped or missing.</source><translation>本批已有 {} 个样品掉落或缺失。</translation></message>
<message><source>Weakest dot</source><translation>最弱的点</translation></message>
<message><source>Ghosting</source><translation>鬼影</translation></message>
<message><source>Evenness of contrast</source><translation>对比度均匀性</translation></message>
<message><source>Evenness of light</source><translation>亮度均匀性（局部）</translation></message>
<message><source>Contrast ratio</source><translation>对比度</translation></message>
<message><source>Uniformity through the panel</source><translation>透过面板的均匀性</translation></message>
<message><source>Rise time</source><translation>上升时间</translation></message>
<message><source>Fall time</source><translation>下降时间</translation></message>
<message><source>Smallest spot that the camera can size</source><translation>摄像头可测量的最小斑点</translation></message>
<message><source>takes a minimum and no maximum.</source><translation>只接受最小值，不接受最大值。</translation></message>
<message><source>Landmarks</source><translation>定位图案</translation></message>
<message><source>Is the pattern exactly as shown?</source><translation>图案与所示完全一致吗？</translation></message>
<message><source>Is the whole glass lit evenly, in {}?</source><translation>整块玻璃是否均匀发出{}光？</translation></message>
<message><source>Is there one steady underline, as shown?</source><translation>是否如图所示有一条不闪烁的下划线？</translation></message>
<message><source>What {} revision {} changed ({})</source><translation>{} 版本 {} 的变更（{}）</translation></message>
<message><source>Whatever a real camera and real glass do that the simulated ones do not.</source><translation>真实摄像头和真实玻璃与仿真不同的一切表现。</translation></message>
<message><source>The camera has gone. Check its cable.</source><translation>摄像头已断开。请检查线缆。</translation></message>
<message><source>The camera cannot see the picture. Look at the module itself.</source><translation>摄像头看不到画面。请直接查看模块。</translation></message>
<message><source>The camera saw this once, and not again: {}.</source><translation>摄像头只看到一次，之后未再出现：{}。</translation></message>
<message><source>The camera saw a fault here once, and not again.</source><translation>摄像头在此处只看到一次故障，之后未再出现。</translation></message>
<message><source>The camera is unsure of this picture.</source><translation>摄像头无法确定此画面。</translation></message>
<message><source>The camera is unsure of the ringed dots, from {}.</source><translation>摄像头无法确定圈出的点，始于{}。</translation></message>
<message><source>This module would fail: {}. If it is a good one, clean the glass and the lens, or look at the spec's [glass] limits.</source><translation>此模块会被判不合格：{}。若它是良品，请清洁玻璃和镜头，或检查规格中的 [glass] 限值。</translation></message>
<message><source>Move the camera closer, or take larger frames, for 6 pixels a dot.</source><translation>请把摄像头移近或提高分辨率，使每个点有 6 个像素。</translation></message>
<message><source>Shared reliability tests</source><translation>共用可靠性试验</translation></message>
<message><source>Sharpen the focus.</source><translation>请调清焦距。</translation></message>
<message><source>Shade the reflection with the hood, or tilt the camera.</source><translation>请用遮光罩挡住反光，或倾斜摄像头。</translation></message>
<message><source>Something hides the ringed dots. Wipe the glass and the lens.</source><translation>圈出的点被遮挡。请擦拭玻璃和镜头。</translation></message>
<message><source>Seat a good module. This one does not work: {}.</source><translation>请放入良品模块。此模块不工作：{}。</translation></message>
<message><source>This jig has no camera. Add a [camera] table to its file.</source><translation>此治具没有摄像头。请在其文件中添加 [camera] 表。</translation></message>
<message><source>The controller has the wrong character ROM: {}</source><translation>控制器的字符 ROM 不对：{}</translation></message>
<message><source>The camera cannot find the dots. Check that nothing is in its way.</source><translation>摄像头找不到点阵。请确认没有遮挡。</translation></message>
<message><source>The construction is taken to be: {}</source><translation>结构假定为：{}</translation></message>
<message><source>The contrast is uneven</source><translation>对比度不均匀</translation></message>
<message><source>Dot {}.{} is weak</source><translation>点 {}.{} 显示偏淡</translation></message>
<message><source>Dots that are off show as ghosts</source><translation>熄灭的点出现鬼影</translation></message>
<message><source>Double</source><translation>二次</translation></message>
<message><source>The camera gives only old frames. Unplug it and plug it in again.</source><translation>摄像头只给出旧画面。请拔下后重新插上。</translation></message>
<message><source>No exposure suits the camera: the light keeps changing. Fit the hood.</source><translation>光线不断变化，找不到合适的曝光。请装上遮光罩。</translation></message>
<message><source>The camera's picture is blurred. Clean the lens, and set its focus.</source><translation>摄像头画面模糊。请清洁镜头并调焦。</translation></message>
<message><source>Part of the glass is outside the camera's picture. Aim it, or move it further off.</source><translation>部分玻璃在摄像头画面之外。请调整方向或移远。</translation></message>
<message><source>The font is approved with the spec.</source><translation>字库将随规格一起批准。</translation></message>
<message><source>The font of {} was learnt on the simulated jig. Learn it from a real unit.</source><translation>{} 的字库是在仿真治具上学习的。请从真实样品学习。</translation></message>
<message><source>The glass is taken to be grey</source><translation>玻璃假定为灰色</translation></message>
<message><source>The glass is too bright for the camera. Shorten its exposure.</source><translation>玻璃对摄像头来说太亮。请缩短曝光。</translation></message>
<message><source>The camera gives a dot fewer than 3 pixels. Move it closer, or take larger frames.</source><translation>每个点不足 3 个像素。请把摄像头移近或提高分辨率。</translation></message>
<message><source>A reflection on the glass dazzles the camera. Fit the hood, or tilt the camera.</source><translation>玻璃上的反光使摄像头过曝。请装上遮光罩，或倾斜摄像头。</translation></message>
<message><source>The camera sees no lit glass. Uncover it, and aim it at the socket.</source><translation>摄像头看不到点亮的玻璃。请移开遮挡，并对准插座。</translation></message>
<message><source>The camera's picture is frozen. Unplug it and plug it in again.</source><translation>摄像头画面已冻结。请拔下后重新插上。</translation></message>
<message><source>Part of the glass is dark to the camera. Check that nothing is in its way.</source><translation>摄像头看到部分玻璃是暗的。请确认没有遮挡。</translation></message>
<message><source>"{}" is not a layout, such as 16x2.</source><translation>“{}”不是 16x2 这样的字符排列。</translation></message>
<message><source>Character {} looks different in two places</source><translation>字符 {} 在两处显示不一致</translation></message>
<message><source>Characters in a line</source><translation>每行字符数</translation></message>
<message><source>Lines</source><translation>行数</translation></message>
<message><source>A character is eight rows from 00 to 1F, such as "0A 15 0A 15 0A 15 0A 15".</source><translation>一个字符为八行，每行 00 到 1F，例如“0A 15 0A 15 0A 15 0A 15”。</translation></message>
<message><source>Code {} is a custom character, whose dots are not known. Write ?? for it.</source><translation>代码 {} 是自定义字符，其点阵未知。请写成 ??。</translation></message>
<message><source>A picture could not be encoded as {}.</source><translation>无法把图片编码为 {}。</translation></message>
<message><source>{} is not a whole PNG or JPEG picture of at most 50 megapixels.</source><translation>{} 不是完整且不超过 5000 万像素的 PNG 或 JPEG 图片。</translation></message>
<message><source>The drive is the datasheet's test condition, such as 3.3 V or 20 mA.</source><translation>驱动条件即规格书的测试条件，例如 3.3 V 或 20 mA。</translation></message>
<message><source>The expected characters were not found in the photograph.</source><translation>照片中找不到预期的字符。</translation></message>
<message><source>Part of the display is outside the photograph.</source><translation>部分显示屏在照片之外。</translation></message>
<message><source>Wrong dots: {}</source><translation>错误的点：{}</translation></message>
<message><source>Dots that are neither plainly on nor off: {}</source><translation>无法确定亮灭的点：{}</translation></message>
<message><source>No dot is expected to be on, so there is nothing to find the display by.</source><translation>没有预期点亮的点，因此无法定位显示屏。</translation></message>
<message><source>it gives no frames. Unplug it and plug it in again.</source><translation>没有输出画面。请拔下后重新插上。</translation></message>
<message><source>Its font was learnt on the simulated jig, so no real jig takes it</source><translation>其字库是在仿真治具上学习的，因此真实治具不接受</translation></message>
<message><source>its frames arrive broken. Try a shorter cable, or a port of its own.</source><translation>画面传输不完整。请换短一些的线缆，或单独使用一个端口。</translation></message>
<message><source>exposure, in 0.1 ms,</source><translation>曝光（单位 0.1 ms）</translation></message>
<message><source>The camera {}: {}</source><translation>摄像头 {}：{}</translation></message>
<message><source>it is not there. Check its cable.</source><translation>不存在。请检查线缆。</translation></message>
<message><source>it captures no video. A USB camera has two devices: use the one that ends in index0.</source><translation>不能采集视频。USB 摄像头有两个设备，请使用以 index0 结尾的那个。</translation></message>
<message><source>it gives no YUYV or MJPEG frames of {} × {}. Its nearest size is {} × {}.</source><translation>不提供 {} × {} 的 YUYV 或 MJPEG 画面。最接近的尺寸是 {} × {}。</translation></message>
<message><source>automatic white balance</source><translation>自动白平衡</translation></message>
<message><source>automatic focus</source><translation>自动对焦</translation></message>
<message><source>automatic gain</source><translation>自动增益</translation></message>
<message><source>changing frame rate</source><translation>可变帧率</translation></message>
<message><source>white balance</source><translation>白平衡</translation></message>
<message><source>focus</source><translation>对焦</translation></message>
<message><source>{}, of {} to {}</source><translation>{}（范围 {} 到 {}）</translation></message>
<message><source>its exposure cannot be locked. If it never changes by itself, write exposure = "built-in".</source><translation>曝光无法锁定。若曝光不会自行变化，请写 exposure = "built-in"。</translation></message>
<message><source>manual exposure</source><translation>手动曝光</translation></message>
<message><source>another program is using it.</source><translation>正被其他程序使用。</translation></message>
<message><source>it may not be opened. Add this user to the group video.</source><translation>无权打开。请把此用户加入 video 组。</translation></message>
<message><source>it is not a V4L2 camera.</source><translation>不是 V4L2 摄像头。</translation></message>
<message><source>it has no control for {}.</source><translation>没有{}的控制项。</translation></message>
<message><source>its {} runs from {} to {}, which {} is outside.</source><translation>其{}的范围是 {} 到 {}，{} 超出范围。</translation></message>
<message><source>its {} does not stay at {}.</source><translation>其{}无法保持为 {}。</translation></message>
<message><source>Unit {}</source><translation>样品 {}</translation></message>
<message><source>judged by the camera</source><translation>由摄像头判定</translation></message>
<message><source>judged by the camera, and by the operator where it was unsure</source><translation>由摄像头判定，无法确定之处由操作员判定</translation></message>
<message><source>Proposed by the camera</source><translation>摄像头提出的外观记录</translation></message>
<message><source>{}, unit {}</source><translation>{}，样品 {}</translation></message>
<message><source>{}, units</source><translation>{}，件数</translation></message>
<message><source>The camera cannot size a spot or line under {}, and may miss it. Look for those yourself.</source><translation>摄像头无法测量小于 {} 的斑点或线条，也可能漏检。请自行检查。</translation></message>
<message><source>Set up the camera</source><translation>设置摄像头</translation></message>
<message><source>Tap the finding, to enlarge it.</source><translation>点按缺陷位置以放大。</translation></message>
<message><source>The camera cannot size anything under {}. Use a loupe, and type it.</source><translation>摄像头无法测量小于 {} 的尺寸。请用放大镜测量后输入。</translation></message>
<message><source>Length {}.</source><translation>长度 {}。</translation></message>
<message><source>Length {}, width {}.</source><translation>长度 {}，宽度 {}。</translation></message>
<message><source>Tap the two ends of its length.</source><translation>请点按其长度的两端。</translation></message>
<message><source>Tap the two ends of its width.</source><translation>请点按其宽度的两端。</translation></message>
<message><source>Looking for the dots…</source><translation>正在寻找点阵…</translation></message>
<message><source>Start again</source><translation>重新开始</translation></message>
<message><source>Take a photo</source><translation>拍照</translation></message>
<message><source>It is not there</source><translation>并不存在</translation></message>
<message><source>Leave the module in the jig, with the lid closed…</source><translation>请把模块留在治具中，并盖好盖子…</translation></message>
<message><source>A weak dot</source><translation>一个点偏淡</translation></message>
<message><source>A spot on the glass</source><translation>玻璃上有斑点</translation></message>
<message><source>Dirt in the camera's way</source><translation>有污物遮挡摄像头</translation></message>
<message><source>A blurred camera</source><translation>摄像头模糊</translation></message>
<message><source>Not usable</source><translation>不可用</translation></message>
<message><source>The view is good</source><translation>画面良好</translation></message>
<message><source>Usable, and could be better</source><translation>可用，但仍可改善</translation></message>
<message><source>Pins</source><translation>引脚</translation></message>
<message><source>Pixels a dot</source><translation>每点像素数</translation></message>
<message><source>Focus</source><translation>清晰度</translation></message>
<message><source>{} of 100</source><translation>{} / 100</translation></message>
<message><source>Glare</source><translation>反光</translation></message>
<message><source>Smallest spot</source><translation>最小斑点</translation></message>
<message><source>Camera</source><translation>摄像头</translation></message>
<message><source>Exposure</source><translation>曝光</translation></message>
<message><source>Brightness</source><translation>亮度</translation></message>
<message><source>{} of 255</source><translation>{} / 255</translation></message>
<message><source>Focus motor</source><translation>对焦马达</translation></message>
<message><source>The fault {} needs the simulated jig's camera.</source><translation>故障 {} 需要仿真治具的摄像头。</translation></message>
<message><source>The figures are for a whole lot of that quality. Savings are against single sampling, and leave out the walk for each further stage.</source><translation>数字针对该质量的整批。节省量相对于一次抽样，不含每增加一个阶段再去取样的时间。</translation></message>
<message><source>Frame size</source><translation>画面尺寸</translation></message>
<message><source>Dots hidden from the camera</source><translation>摄像头看不到的点</translation></message>
<message><source>The backlight gives no light</source><translation>背光不发光</translation></message>
<message><source>If it is dirt, abort and wipe the glass.</source><translation>若是污物，请中止并擦拭玻璃。</translation></message>
<message><source>On the module, are those dots as expected?</source><translation>在模块上，这些点与预期一致吗？</translation></message>
<message><source>A {}x{} display needs {} {line|lines} of codes. Put | between lines.</source><translation>{}x{} 的显示屏需要 {} 行代码。请用 | 分隔各行。</translation></message>
<message><source>Line {} needs {} codes, and has {}. Write them like 48 69 20, where 20 is a space.</source><translation>第 {} 行需要 {} 个代码，实际有 {} 个。请写成 48 69 20 的形式，其中 20 是空格。</translation></message>
<message><source>The picture is the inverse of the expected one, or it is upside down.</source><translation>画面与预期正好相反，或者上下颠倒。</translation></message>
<message><source>There are characters beyond the expected ones. The text is out of place, or the layout is wrong.</source><translation>预期字符之外还有字符。文字位置不对，或字符排列有误。</translation></message>
<message><source>A character that should be blank is not on plain glass. The text is out of place, or something hides it.</source><translation>应为空白的字符不在空白玻璃上。文字位置不对，或被遮挡。</translation></message>
<message><source>must be a path, such as "/dev/video0".</source><translation>必须是路径，例如 "/dev/video0"。</translation></message>
<message><source>is never automatic. Leave it out, and the station chooses one.</source><translation>不能是自动的。请删去此项，由工位自行选择。</translation></message>
<message><source>{}: "{}" as the camera saw it. Any wrong dot has a red square.</source><translation>{}：摄像头拍到的“{}”。错误的点（如有）以红色方框标出。</translation></message>
<message><source>The camera could not judge a good unit by itself. Wipe the glass and the lens, and set the camera up</source><translation>摄像头无法独立判定良品。请擦拭玻璃和镜头，并设置摄像头</translation></message>
<message><source>The jig {} failed its last check: {} Then check it again.</source><translation>治具 {} 上次检查未通过：{} 之后请重新检查。</translation></message>
<message><source>A picture's least time must be 0.3 to 10 seconds.</source><translation>每幅画面的最短时间必须在 0.3 到 10 秒之间。</translation></message>
<message><source>In progress</source><translation>进行中</translation></message>
<message><source>To disposition</source><translation>待处置</translation></message>
<message><source>Sorting</source><translation>挑选中</translation></message>
<message><source>To sign</source><translation>待签核</translation></message>
<message><source>median {} a unit, from {} to {}</source><translation>每个样品中位数 {}，从 {} 到 {}</translation></message>
<message><source>Learn it with the camera</source><translation>用摄像头学习</translation></message>
<message><source>Least time for a picture</source><translation>每幅画面的最短时间</translation></message>
<message><source>Time on the pictures</source><translation>查看画面用时</translation></message>
<message><source>Time on visual inspection</source><translation>外观检查用时</translation></message>
<message><source>Number</source><translation>序号</translation></message>
<message><source>Carton {}</source><translation>第 {} 箱</translation></message>
<message><source>Test every unit, in packing order.</source><translation>按包装顺序测试每个样品。</translation></message>
<message><source>could be for each colour, or for the three together. Give each its own, as backlight.red.drive.</source><translation>可能指每种颜色，也可能指三色合计。请分别给出，例如 backlight.red.drive。</translation></message>
<message><source>Count each carton's units in packing order, and note each one's carton and place. The station asks for them in random order.</source><translation>按包装顺序清点每箱的样品，并记下各自的箱号和位置。工位会按随机顺序索取。</translation></message>
<message><source>Units to pull from lot {}</source><translation>批次 {} 的抽样清单</translation></message>
<message><source>Place</source><translation>位置</translation></message>
<message><source>carton {}, place {}</source><translation>第 {} 箱第 {} 个</translation></message>
<message><source>number {} of the lot</source><translation>本批第 {} 个</translation></message>
<message><source>Supplier and module</source><translation>供应商和模块</translation></message>
<message><source>Attention checks</source><translation>注意力抽查</translation></message>
<message><source>about one unit in {}</source><translation>大约每 {} 个样品一次</translation></message>
<message><source>Set by</source><translation>设定人</translation></message>
<message><source>in-house default</source><translation>内部默认值</translation></message>
<message><source>Inspector</source><translation>检验员</translation></message>
<message><source>Checks</source><translation>抽查次数</translation></message>
<message><source>Missed</source><translation>漏看</translation></message>
<message><source>Last miss</source><translation>最近一次漏看</translation></message>
<message><source>The test {} takes {}, and this exposure is shorter.</source><translation>试验 {} 需要 {}，而这次放置时间更短。</translation></message>
<message><source>Confirm</source><translation>确认</translation></message>
<message><source>Press F4 to confirm, or F1 to go back.</source><translation>按 F4 确认，或按 F1 返回。</translation></message>
<message><source>Print</source><translation>打印</translation></message>
<message><source>File name</source><translation>文件名</translation></message>
<message><source>Kind of file</source><translation>文件类型</translation></message>
<message><source>No {} file here.</source><translation>这里没有 {} 文件。</translation></message>
<message><source>Up a folder</source><translation>上一级</translation></message>
<message><source>Reports</source><translation>报告</translation></message>
<message><source>Home folder</source><translation>主文件夹</translation></message>
<message><source>USB drives</source><translation>U 盘</translation></message>
<message><source>Open the file</source><translation>打开文件</translation></message>
<message><source>{} is there already. Choose another name.</source><translation>{} 已存在。请另取一个名称。</translation></message>
<message><source>There is no file {}.</source><translation>没有文件 {}。</translation></message>
<message><source>Replace the file</source><translation>替换文件</translation></message>
<message><source>What is grey is in force. With no section of this datasheet, it is shown as in-house.</source><translation>灰色内容为当前生效的值。未注明本规格书章节的，显示为内控。</translation></message>
<message><source>What is in it now will be lost.</source><translation>它现有的内容将会丢失。</translation></message>
<message><source>Printer</source><translation>打印机</translation></message>
<message><source>Copies</source><translation>份数</translation></message>
<message><source>This computer has no printer. Add one in CUPS, or go back and save a PDF.</source><translation>这台电脑没有打印机。请在 CUPS 中添加，或返回并保存为 PDF。</translation></message>
<message><source>The printer {} did not take it. Look at its queue in CUPS.</source><translation>打印机 {} 没有接受任务。请在 CUPS 中查看它的队列。</translation></message>
<message><source>Sent to {}.</source><translation>已发送到 {}。</translation></message>
<message><source>QA's badge or name</source><translation>QA 的工牌或姓名</translation></message>
<message><source>QA's badge or name, if QA must approve</source><translation>QA 的工牌或姓名（如需 QA 批准）</translation></message>
<message><source>QA's PIN</source><translation>QA 的 PIN</translation></message>
<message><source>{} Approved by {}.</source><translation>{}批准人：{}。</translation></message>
<message><source>Supplier and lot</source><translation>供应商和批号</translation></message>
<message><source>Tested</source><translation>已测</translation></message>
<message><source>Lots in progress</source><translation>进行中的批次</translation></message>
<message><source>Voltage</source><translation>电压</translation></message>
<message><source>Wait after busy</source><translation>忙标志后等待</translation></message>
<message><source>Waiting for QA</source><translation>等待 QA 处理</translation></message>
<message><source>Units today, {}</source><translation>今日样品，{}</translation></message>
<message><source>Passed</source><translation>合格</translation></message>
<message><source>Jig errors</source><translation>治具错误</translation></message>
<message><source>Not connected</source><translation>未连接</translation></message>
<message><source>Failed its check</source><translation>点检不合格</translation></message>
<message><source>Calibration overdue</source><translation>校准已过期</translation></message>
<message><source>Calibration due soon</source><translation>校准即将到期</translation></message>
<message><source>Never checked</source><translation>从未点检</translation></message>
<message><source>Passed its check</source><translation>点检合格</translation></message>
<message><source>No lot runs until it passes. {}</source><translation>点检合格之前不能测试任何批次。{}</translation></message>
<message><source>Last check: {}, by {}</source><translation>上次点检：{}，{}</translation></message>
<message><source>The simulated jig needs no calibration.</source><translation>仿真治具无需校准。</translation></message>
<message><source>Next calibration: {}</source><translation>下次校准：{}</translation></message>
<message><source>No picture turns before QA's least time of {}.</source><translation>未到 QA 设定的最短时间 {}，画面不会切换。</translation></message>
<message><source>Training, on the simulated jig</source><translation>培训，使用仿真治具</translation></message>
<message><source>JIG IN DOUBT: {} failed units, and was stopped</source><translation>治具存疑：{} 判定样品不合格后被停用</translation></message>
<message><source>Jig: {}</source><translation>治具：{}</translation></message>
<message><source>lcdqc {} · records: {}</source><translation>lcdqc {} · 记录：{}</translation></message>
<message><source>Leave training</source><translation>退出培训</translation></message>
<message><source>Choose the jig</source><translation>选择治具</translation></message>
<message><source>Choose the sampling</source><translation>选择抽样方式</translation></message>
<message><source>Switch to training</source><translation>切换到培训</translation></message>
<message><source>The window closes. Every record is stored already.</source><translation>窗口将关闭。所有记录均已保存。</translation></message>
<message><source>Scan your badge or type your name, and then your PIN.</source><translation>扫描工牌或输入姓名，然后输入 PIN。</translation></message>
<message><source>The attempt is void. Its unit is to be tested again.</source><translation>该次测试已作废。这个样品需要重新测试。</translation></message>
<message><source>The unit's one retest is due. Go on testing the lot.</source><translation>这个样品可以重测一次。请继续测试该批次。</translation></message>
<message><source>The failure stands until the retest says otherwise. There is only one.</source><translation>在重测得出不同结果之前，不合格仍然有效。重测只有一次。</translation></message>
<message><source>No unit has been tested yet.</source><translation>还没有测试任何样品。</translation></message>
<message><source>Sort by the next column</source><translation>按下一列排序</translation></message>
<message><source>Status</source><translation>状态</translation></message>
<message><source>Any</source><translation>全部</translation></message>
<message><source>Serial, lot, supplier, module or status</source><translation>序列号、批号、供应商、模块或状态</translation></message>
<message><source>At any time</source><translation>任何时间</translation></message>
<message><source>At most</source><translation>最多</translation></message>
<message><source>Today</source><translation>今天</translation></message>
<message><source>In the last {} days</source><translation>最近 {} 天</translation></message>
<message><source>Serial pattern</source><translation>序列号格式</translation></message>
<message><source>Serial {}</source><translation>序列号 {}</translation></message>
<message><source>Stage</source><translation>阶段</translation></message>
<message><source>Stage by stage</source><translation>各阶段结果</translation></message>
<message><source>Standard</source><translation>标准</translation></message>
<message><source>These are the newest {}. Search or filter to reach older lots.</source><translation>这里是最新的 {} 个。更早的批次请搜索或筛选。</translation></message>
<message><source>The lot is rejected.</source><translation>该批次已拒收。</translation></message>
<message><source>The lot is released.</source><translation>该批次已放行。</translation></message>
<message><source>The disposition is recorded: {}.</source><translation>处置已记录：{}。</translation></message>
<message><source>The lot is signed off.</source><translation>该批次已签核。</translation></message>
<message><source>Nonconformance {} is raised.</source><translation>已开立不合格报告 {}。</translation></message>
<message><source>The plan is now: {}.</source><translation>现在的方案：{}。</translation></message>
<message><source>The backlight measurement is waived.</source><translation>已豁免背光测量。</translation></message>
<message><source>The lot is cancelled.</source><translation>该批次已取消。</translation></message>
<message><source>The lot stays rejected, and the rest of its sample is never tested.</source><translation>该批次仍为拒收，其余样品不再测试。</translation></message>
<message><source>The sample is stopped. The lot stays rejected.</source><translation>抽样已停止。该批次仍为拒收。</translation></message>
<message><source>Change the disposition</source><translation>更改处置</translation></message>
<message><source>Decide the disposition</source><translation>处置该批次</translation></message>
<message><source>Nothing is left to do.</source><translation>没有待办事项。</translation></message>
<message><source>What the spec leaves out</source><translation>规格未给出的内容</translation></message>
<message><source>What to do next</source><translation>下一步</translation></message>
<message><source>NCR</source><translation>不合格报告</translation></message>
<message><source>Go on sorting</source><translation>继续挑选</translation></message>
<message><source>Go on testing</source><translation>继续测试</translation></message>
<message><source>Units left: {}</source><translation>剩余样品：{}</translation></message>
<message><source>Units saved</source><translation>节省件数</translation></message>
<message><source>{} ppm</source><translation>{} ppm</translation></message>
<message><source>Lots by week</source><translation>每周批次</translation></message>
<message><source>Leading defects, in units</source><translation>主要缺陷（样品数）</translation></message>
<message><source>The last {} weeks</source><translation>最近 {} 周</translation></message>
<message><source>No lot was decided in these weeks.</source><translation>这几周没有判定任何批次。</translation></message>
<message><source>Suppliers</source><translation>供应商</translation></message>
<message><source>Records</source><translation>记录</translation></message>
<message><source>Set-up</source><translation>配置</translation></message>
<message><source>QA desk: the whole plant</source><translation>QA 工作台：全厂</translation></message>
<message><source>Defective, of {} {unit|units}</source><translation>不合格率，共 {} 个样品</translation></message>
<message><source>Looking at the pictures</source><translation>画面查看</translation></message>
<message><source>Change the rules</source><translation>更改规则</translation></message>
<message><source>They hold for everyone at this station, from the next unit on.</source><translation>从下一个样品起，对本工位的所有人生效。</translation></message>
<message><source>Least time for a picture, in seconds</source><translation>每幅画面的最短时间（秒）</translation></message>
<message><source>Check attention on one unit in (0 for never)</source><translation>每多少个样品抽查一次注意力（0 为从不）</translation></message>
<message><source>The rules are changed.</source><translation>规则已更改。</translation></message>
<message><source>{} has an account now.</source><translation>{} 已有账户。</translation></message>
<message><source>active</source><translation>有效</translation></message>
<message><source>No accounts: the station records the name given.</source><translation>没有账户：工位记录所填的姓名。</translation></message>
<message><source>{} has a new PIN.</source><translation>{} 已有新的 PIN。</translation></message>
<message><source>This person can no longer sign in. Their records stay.</source><translation>此人将不能再登录。其记录仍会保留。</translation></message>
<message><source>The account of {} is disabled.</source><translation>{} 的账户已停用。</translation></message>
<message><source>Every lot, with its reports.</source><translation>所有批次及其报告。</translation></message>
<message><source>Lots and units, for a spreadsheet or another program.</source><translation>批次和样品，供电子表格或其他程序使用。</translation></message>
<message><source>These bus times are in-house: {}</source><translation>以下总线时间为内控值：{}</translation></message>
<message><source>These sizes are in-house sketches: {}</source><translation>以下尺寸为内部估计值：{}</translation></message>
<message><source>They are in doubt if the jig turns out to be faulty.</source><translation>如果治具有故障，这些结果就存疑。</translation></message>
<message><source>Finds any record that was altered or removed.</source><translation>查找被改动或删除的记录。</translation></message>
<message><source>Writes a checked copy of this station's database.</source><translation>写出本工位数据库经过校验的副本。</translation></message>
<message><source>Changes between the two, for the whole QA desk.</source><translation>在两者之间切换，作用于整个 QA 工作台。</translation></message>
<message><source>The limits that each module is tested against.</source><translation>每种模块的测试限值。</translation></message>
<message><source>Accounts, badges and PINs.</source><translation>账户、工牌和 PIN。</translation></message>
<message><source>Least times, attention checks, and each inspector's record.</source><translation>最短时间、注意力抽查和每位检验员的记录。</translation></message>
<message><source>What other AQLs and severities would catch.</source><translation>其他 AQL 和严格度能检出什么。</translation></message>
<message><source>Built in</source><translation>内置</translation></message>
<message><source>Approve the spec</source><translation>批准规格</translation></message>
<message><source>New lots of this module will open on it.</source><translation>此模块的新批次将采用它。</translation></message>
<message><source>New lots of this module will open on {}.</source><translation>该模块的新批次将采用 {}。</translation></message>
<message><source>Next: {}.</source><translation>下一步：{}。</translation></message>
<message><source>What QA can record</source><translation>QA 可以记录的事项</translation></message>
<message><source>For one supplier that is on record under two names.</source><translation>用于以两个名称记录的同一家供应商。</translation></message>
<message><source>Recorded: {}.</source><translation>已记录：{}。</translation></message>
<message><source>{} is now {}.</source><translation>{} 现在是 {}。</translation></message>
<message><source>Units to inspect</source><translation>需检验的样品</translation></message>
<message><source>Units to inspect first</source><translation>首先检验的件数</translation></message>
<message><source>{} in {}</source><translation>{1} 中 {0} 个</translation></message>
<message><source>{} {defective rejects|defectives reject} it</source><translation>{}不合格品达此数即拒收</translation></message>
<message><source>Start testing</source><translation>开始测试</translation></message>
<message><source>{} of {} pulled</source><translation>已抽取 {} / {}</translation></message>
<message><source>Units in a carton (optional)</source><translation>每箱数量（可选）</translation></message>
<message><source>Conditions, as the chamber had them</source><translation>试验箱的实际条件</translation></message>
<message><source>Required</source><translation>要求</translation></message>
<message><source>for at least {}</source><translation>至少 {}</translation></message>
<message><source>Record the exposure once the units are out.</source><translation>样品取出后再记录放置情况。</translation></message>
<message><source>They then rest for {} before they are tested.</source><translation>之后需静置 {} 才能测试。</translation></message>
<message><source>✓ An exposure of {}</source><translation>✓ 放置了 {}</translation></message>
<message><source>✗ An exposure of {} is too short</source><translation>✗ 放置 {} 太短</translation></message>
<message><source>The exposure is recorded.</source><translation>放置情况已记录。</translation></message>
<message><source>Keep it apart, for the chamber.</source><translation>单独存放，准备进试验箱。</translation></message>
<message><source>Units tested</source><translation>已测样品</translation></message>
<message><source>{} before, {} after</source><translation>试验前 {}，试验后 {}</translation></message>
<message><source>Record the exposure</source><translation>记录放置情况</translation></message>
<message><source>Test the next unit</source><translation>测试下一个样品</translation></message>
<message><source>The deviation is accepted, and is printed on the report.</source><translation>偏差已获认可，并会印在报告上。</translation></message>
<message><source>Its units are kept apart, and never count toward a lot.</source><translation>其样品单独存放，不计入任何批次。</translation></message>
<message><source>Qualification {} is started.</source><translation>认定 {} 已开始。</translation></message>
<message><source>Quality</source><translation>质量</translation></message>
<message><source>That scan came before this screen, and was ignored.</source><translation>这次扫描早于本画面，已被忽略。</translation></message>
<message><source>A dot that is always on, in {}</source><translation>常亮的点，位于{}</translation></message>
<message><source>A dead dot, in {}</source><translation>不亮的点，位于{}</translation></message>
<message><source>Training: this unit was good, and you failed it.</source><translation>培训：这个样品是好的，而你判了不合格。</translation></message>
<message><source>Training: this unit was good.</source><translation>培训：这个样品是好的。</translation></message>
<message><source>Training: you missed the fault. {}.</source><translation>培训：你漏掉了故障。{}。</translation></message>
<message><source>Training: this is what was wrong. {}.</source><translation>培训：故障如下。{}。</translation></message>
<message><source>Remove the finding</source><translation>删除该记录</translation></message>
<message><source>The finding is removed. F4 brings it back.</source><translation>该外观记录已删除。按 F4 可恢复。</translation></message>
<message><source>The back, turned over from left to right. Tap where it is.</source><translation>背面，左右翻转。请点按其位置。</translation></message>
<message><source>The camera is unsure that the light is {}.</source><translation>摄像头无法确定背光是否为{}。</translation></message>
<message><source>The camera proposes this ({} of {}). Look for it on the module.</source><translation>摄像头提示此处（第 {} 个，共 {} 个）。请在模块上查找。</translation></message>
<message><source>All are optional.</source><translation>各项均为可选。</translation></message>
<message><source>Judged: {}</source><translation>参与判定：{}</translation></message>
<message><source>Only recorded, not judged</source><translation>仅记录，不判定</translation></message>
<message><source>is 1, which only a display of one row can be. Make it 2.</source><translation>为 1，只有单行显示屏才可以。请改为 2。</translation></message>
<message><source>Is a module properly seated?</source><translation>模块是否已放好？</translation></message>
<message><source>Nothing in the socket shows any sign of life.</source><translation>插座中没有任何反应。</translation></message>
<message><source>Yes, so fail it</source><translation>是，判不合格</translation></message>
<message><source>Reseat the unit, for its one retest.</source><translation>重新放置样品，进行唯一一次重测。</translation></message>
<message><source>This may be poor contact: {}.</source><translation>可能是接触不良：{}。</translation></message>
<message><source>Picture {} of {}</source><translation>第 {} 幅，共 {} 幅</translation></message>
<message><source>Either form is right</source><translation>两种字形都正确</translation></message>
<message><source>That was an attention check</source><translation>刚才是注意力抽查</translation></message>
<message><source>The ringed character was drawn wrongly on purpose. The module is not at fault.</source><translation>圈出的字符是故意显示错的。模块没有问题。</translation></message>
<message><source>You missed it. That goes on your record, and the pictures start again.</source><translation>你把它放过了。这会记入你的记录，画面将从头开始。</translation></message>
<message><source>You stopped at it. The true picture comes next.</source><translation>你停在了这一幅。接下来是真正的画面。</translation></message>
<message><source>Go on</source><translation>继续</translation></message>
<message><source>Tap a character to enlarge it. Then tap its wrong dots, or mark it whole.</source><translation>点按字符将其放大，再点按有问题的点，或标记整个字符。</translation></message>
<message><source>Mark the character</source><translation>标记整个字符</translation></message>
<message><source>Mark the dot</source><translation>标记该点</translation></message>
<message><source>Move by dots</source><translation>逐点移动</translation></message>
<message><source>Fail the unit</source><translation>判为不合格</translation></message>
<message><source>Press F4 to fail the unit, or F1 if the picture is right.</source><translation>按 F4 判为不合格；如果画面正确，请按 F1。</translation></message>
<message><source>Nothing is marked. Press F1 if the picture is right.</source><translation>还没有标记。如果画面正确，请按 F1。</translation></message>
<message><source>That is the character's other right form. It is no fault.</source><translation>这是该字符的另一种正确字形，不是故障。</translation></message>
<message><source>The test uses this reading, and it can decide the verdict.</source><translation>测试会使用这个读数，它可能决定判定结果。</translation></message>
<message><source>Findings: {}. Defects: {}.</source><translation>外观记录：{}。缺陷：{}。</translation></message>
<message><source>Press F4 to fail the unit, or F1 to change what you entered.</source><translation>按 F4 判为不合格，或按 F1 修改所填内容。</translation></message>
<message><source>{} defect: {}</source><translation>{}缺陷：{}</translation></message>
<message><source>Within the limits</source><translation>在限度之内</translation></message>
<message><source>Training: look closely</source><translation>培训：请仔细查看</translation></message>
<message><source>Back to the pictures</source><translation>返回画面</translation></message>
<message><source>Look for</source><translation>检查项目</translation></message>
<message><source>With a photo</source><translation>附照片</translation></message>
<message><source>Edit or remove</source><translation>编辑或删除</translation></message>
<message><source>Undo the removal</source><translation>撤销删除</translation></message>
<message><source>The finding is back.</source><translation>该外观记录已恢复。</translation></message>
<message><source>Surprise me</source><translation>随机出题</translation></message>
<message><source>From a unit that is known to be good. It takes QA.</source><translation>取自已知良好的样品。需要 QA 权限。</translation></message>
<message><source>From now on, a unit may have a fault. You are told after its verdict.</source><translation>从现在起，样品可能带有故障。判定之后会告诉你。</translation></message>
<message><source>goes with typ, and takes the place of min and max.</source><translation>须与 typ 同用，并取代 min 和 max。</translation></message>
<message><source>Good units</source><translation>好的样品</translation></message>
<message><source>Without the camera</source><translation>不用摄像头</translation></message>
<message><source>With the camera</source><translation>使用摄像头</translation></message>
<message><source>The next simulated unit gets this fault.</source><translation>下一个仿真样品将带有此故障。</translation></message>
<message><source>The unit will have to be tested again.</source><translation>这个样品必须重新测试。</translation></message>
<message><source>Go on all the same</source><translation>仍然继续</translation></message>
<message><source>Take {}</source><translation>请取{}</translation></message>
<message><source>The next is {}. Seat it, and scan it.</source><translation>下一个：放入{}，然后扫描。</translation></message>
<message><source>{} from {}, lot {}</source><translation>{1} 的 {0}，批号 {2}</translation></message>
<message><source>It could be any of: {}.</source><translation>可能是以下任何一个：{}。</translation></message>
<message><source>It failed in the jig ({}).</source><translation>它在治具中不合格（{}）。</translation></message>
<message><source>Chamber</source><translation>试验箱</translation></message>
<message><source>Its failure in the jig stands. Keep it, and finish it.</source><translation>它在治具中的不合格仍然有效。请保留并完成它。</translation></message>
<message><source>Finish the unit</source><translation>完成该样品</translation></message>
<message><source>It has never been calibrated.</source><translation>从未校准。</translation></message>
<message><source>Throw it away</source><translation>放弃所填内容</translation></message>
<message><source>What was typed will be lost.</source><translation>已输入的内容将丢失。</translation></message>
<message><source>What you typed is a defect, and is not kept yet. To keep it, go back and press Keep.</source><translation>你填写的内容是一项缺陷，尚未保存。要保存它，请返回并按“确定”。</translation></message>
<message><source>The window opens again on this jig, with the real records in place of training's.</source><translation>窗口将以该治具重新打开，并改用真实记录而不是培训记录。</translation></message>
<message><source>The window opens again on this jig.</source><translation>窗口将以该治具重新打开。</translation></message>
<message><source>✗ A defect: it must be {}</source><translation>✗ 缺陷：应为 {}</translation></message>
<message><source>Its first failure counts until a retest is finished. Keep it, and test it again.</source><translation>在重测完成之前，首次不合格仍然计入。请保留它并重新测试。</translation></message>
<message><source>That is too many digits. Was it a scan?</source><translation>位数太多。是不是误扫描了？</translation></message>
<message><source>"{}" is neither OK nor NG.</source><translation>“{}”既不是 OK 也不是 NG。</translation></message>
<message><source>{}, column {}: "{}" is another unit than "{}". Each unit is judged alone, so give each a file of its own.</source><translation>{}，{} 列：“{}”与“{}”不是同一个样品。每个样品单独判定，请各用一个文件。</translation></message>
<message><source>{}, level {}, code letter {}</source><translation>{}，检验水平 {}，样本量字码 {}</translation></message>
<message><source>{} is marked {}, but the criteria reject what it describes. Correct the one or the other.</source><translation>{} 标为 {}，但按判定标准，所述内容不合格。请更正其中之一。</translation></message>
<message><source>{} is marked {}, but the criteria allow what it describes. Correct the one or the other.</source><translation>{} 标为 {}，但按判定标准，所述内容是允许的。请更正其中之一。</translation></message>
<message><source>{}: column {} holds "{}", which may change the verdict. Head it "{}", or remove it.</source><translation>{}：{} 列含有“{}”，可能影响判定。请将列名改为“{}”，或删除该列。</translation></message>
<message><source>{} is marked {}, but its count is 0.</source><translation>{} 标为 {}，但数量为 0。</translation></message>
<message><source>nothing was found</source><translation>未发现问题</translation></message>
<message><source>Give each of the findings that it counts a row of its own.</source><translation>请把它所计的每条外观记录各写一行。</translation></message>
<message><source>{} is not a whole number of pieces, up to {}.</source><translation>{} 不是 {} 以内的整数件数。</translation></message>
<message><source>"{}" is one of {}, as the module was built. Write the one that yours has.</source><translation>“{}”是 {} 之一，取决于模块的装配方式。请写出您的模块实际所用的那一个。</translation></message>
<message><source>"{}" is {} if the decimal mark is a point, and {} if it is a comma. The file does not show which.</source><translation>“{}”若以点为小数点是 {}，若以逗号为小数点则是 {}。从文件看不出是哪一种。</translation></message>
<message><source>The scanner left out this label's separators, and without them its fields cannot be told apart. Set it to send GS, RS and EOT, or scan the single codes.</source><translation>扫描枪漏掉了此标签的分隔符，无法区分各字段。请将其设为发送 GS、RS 和 EOT，或逐个扫描单项条码。</translation></message>
<message><source>This font is a simulated unit's. No real jig will take it.</source><translation>此字库来自仿真样品。真实治具不会接受它。</translation></message>
<message><source>This GS1 label cannot be read from "{}" on. Scan it again.</source><translation>此 GS1 标签自“{}”起无法读取。请重新扫描。</translation></message>
<message><source>The GTIN {} has a wrong check digit or length. Scan it again.</source><translation>GTIN {} 的校验位或长度有误。请重新扫描。</translation></message>
<message><source>Check "{}" against the label. If it has run into the quantity, set the scanner to send GS.</source><translation>请对照标签核对“{}”。如果它与数量连在了一起，请将扫描枪设为发送 GS。</translation></message>
<message><source>Unit of measure</source><translation>计量单位</translation></message>
<message><source>Carton number</source><translation>箱号</translation></message>
<message><source>Number of cartons</source><translation>箱数</translation></message>
<message><source>Units in a carton</source><translation>每箱数量</translation></message>
<message><source>Movement type</source><translation>移动类型</translation></message>
<message><source>Multiple</source><translation>多次</translation></message>
<message><source>"{}" looks like a scan through the wrong keyboard layout. Set the scanner to this computer's layout, and scan it again.</source><translation>“{}”像是键盘布局不符时的扫描结果。请将扫描枪设为本机的键盘布局，再扫一次。</translation></message>
<message><source># marks a stage that can reject, but not accept.</source><translation># 表示该阶段可以拒收，但不能接收。</translation></message>
<message><source>This label is of ISO 15434's format {}. Only 05 and 06 are read.</source><translation>此标签为 ISO 15434 的 {} 格式。只能读取 05 和 06。</translation></message>
<message><source>This label is cut short. Scan it again.</source><translation>此标签不完整。请重新扫描。</translation></message>
<message><source>The label gives two values for {}: "{}" and "{}". Enter it by hand.</source><translation>标签上的{}有两个值：“{}”和“{}”。请手动输入。</translation></message>
<message><source>"{}" is not a known module. If it is one of yours, have QA add it as a part number.</source><translation>“{}”不是已知模块。如果是本厂的模块，请 QA 将其添加为料号。</translation></message>
<message><source>Serial</source><translation>序列号</translation></message>
<message><source>The sampling plan is in-house</source><translation>抽样方案为内控方案</translation></message>
<message><source>The scan</source><translation>扫描内容</translation></message>
<message><source>{}: the {} could be in column "{}" or in column "{}", and they differ.</source><translation>{}：{} 可能在“{}”列，也可能在“{}”列，而两列内容不同。</translation></message>
<message><source>{}: column "{}" could be what was ordered or what came, since column "{}" shows that some is still owed.</source><translation>{}：“{}”列可能是订购数量，也可能是到货数量，因为“{}”列显示仍有欠交。</translation></message>
<message><source>A tolerance, such as +-0.5, goes in place of the maximum.</source><translation>公差（例如 +-0.5）填在最大值处。</translation></message>
<message><source>a total</source><translation>合计行</translation></message>
<message><source>No pin is V0, so VEE on pin {} is taken for the contrast input</source><translation>没有 V0 引脚，因此将引脚 {} 的 VEE 视为对比度输入</translation></message>
<message><source>no quantity</source><translation>没有数量</translation></message>
<message><source>not a known module</source><translation>不是已知模块</translation></message>
<message><source>movement type {} is no receipt</source><translation>移动类型 {} 不是收货</translation></message>
<message><source>multiple sampling</source><translation>多次抽样</translation></message>
<message><source>cancelled</source><translation>已取消</translation></message>
<message><source>nothing was delivered</source><translation>未到货</translation></message>
<message><source>{}: the total of {} is not the sum of the rows above it. Check the quantities.</source><translation>{}：合计 {} 不等于上面各行之和。请核对数量。</translation></message>
<message><source>{}: column "{}" has "{}", but column "{}" has the module {}.</source><translation>{}：“{}”列是“{}”，但“{}”列是模块 {}。</translation></message>
<message><source>unknown module "{}". It is close to {}, so it is never skipped. Correct it or take the row out, or have QA add it as a part number or a module.</source><translation>未知模块“{}”。它与 {} 相近，因此不会被跳过。请更正或删去该行，或请 QA 将其添加为料号或模块。</translation></message>
<message><source>unknown module "{}". If it is one of yours, have QA add it as a part number. Other parts can be skipped.</source><translation>未知模块“{}”。如果是本厂的模块，请 QA 将其添加为料号。其他物料可以跳过。</translation></message>
<message><source>"{}" is no unit that modules are counted in. Use pieces, thousands or cartons.</source><translation>“{}”不是模块的计数单位。请使用个、千个或箱。</translation></message>
<message><source>the heading, the cell and the column of units do not agree on the unit of measure.</source><translation>列名、单元格和单位列所示的计量单位不一致。</translation></message>
<message><source>{} is a number of cartons, and the list does not say how many units are in one.</source><translation>{} 是箱数，而清单没有给出每箱数量。</translation></message>
<message><source>"{}" is not FIELD=HEADER, such as quantity=Shipped.</source><translation>“{}”不是 FIELD=HEADER 的形式，例如 quantity=Shipped。</translation></message>
<message><source>field</source><translation>字段</translation></message>
<message><source>{} is given two columns.</source><translation>{} 被指定了两列。</translation></message>
<message><source>column</source><translation>列</translation></message>
<message><source>{}: no row of headings, such as module, supplier, lot and quantity, is among its first {} rows.</source><translation>{}：前 {} 行中没有表头（如型号、供应商、批号和数量）。</translation></message>
<message><source>{}: the {} column is missing. The columns are: {}.</source><translation>{}：缺少 {} 列。现有的列为：{}。</translation></message>
<message><source>the list names several suppliers, so "{}" cannot stand for them: {}.</source><translation>清单中有多家供应商，不能都用“{}”代替：{}。</translation></message>
<message><source>The list's supplier "{}" is taken to be "{}".</source><translation>清单中的供应商“{}”按“{}”处理。</translation></message>
<message><source>row {} has the same lot, and only one of the two has its order or date. Fill them in, to show whether they are one delivery.</source><translation>第 {} 行是同一批，而两行中只有一行有订单或日期。请补全，以表明是否为同一次到货。</translation></message>
<message><source>its quantity is a cell that is merged with another lot's. Give each its own.</source><translation>其数量单元格与另一批合并。请分别填写。</translation></message>
<message><source>more than the limit of {} lots.</source><translation>超过 {} 批的上限。</translation></message>
<message><source>more than {} {day|days} without a delivery end reduced inspection</source><translation>超过 {} 天未交货即结束放宽检验</translation></message>
<message><source>taken back by row {}</source><translation>已被第 {} 行冲销</translation></message>
<message><source>row {} has the same lot, and is just like this one. It could be a repeat, to be taken out, or another carton, to be added.</source><translation>第 {} 行是同一批，且与本行完全相同。可能是应删去的重复行，也可能是应累加的另一箱。</translation></message>
<message><source>takes back a receipt that is not in the list</source><translation>所冲销的收货不在清单中</translation></message>
<message><source>A grey time is the one in force. Give the datasheet's own for this module's VDD.</source><translation>灰色的时间是当前生效的值。请填写规格书针对本模块 VDD 给出的值。</translation></message>
<message><source>a hidden sheet</source><translation>隐藏的工作表</translation></message>
<message><source>no list of lots</source><translation>不是到货清单</translation></message>
<message><source>The text was read as {}.</source><translation>文本按 {} 读取。</translation></message>
<message><source>The row is addressed as one line. If its duty is 1/16, set display.lines to 2</source><translation>该行按单行寻址。若占空比为 1/16，请将 display.lines 设为 2</translation></message>
<message><source>The row is addressed as two halves. If its duty is 1/8, set display.lines to 1</source><translation>该行分两半寻址。若占空比为 1/8，请将 display.lines 设为 1</translation></message>
<message><source>The rows above row {} are a title.</source><translation>第 {} 行以上是标题。</translation></message>
<message><source>From the title: {}.</source><translation>取自标题：{}。</translation></message>
<message><source>Ruled lines and repeated headings, in rows: {}.</source><translation>分隔线和重复的表头，所在行：{}。</translation></message>
<message><source>Empty cells were taken from the row above, in rows: {}.</source><translation>空单元格沿用上一行，所在行：{}。</translation></message>
<message><source>The quantity is what was ordered. Check it against what came.</source><translation>该数量是订购数量。请与实际到货核对。</translation></message>
<message><source>"{}" is not a regular expression, such as {}.</source><translation>“{}”不是正则表达式，例如 {}。</translation></message>
<message><source>{}: more than the limit of {} columns.</source><translation>{}：超过 {} 列的上限。</translation></message>
<message><source>{}: more than the limit of {} cells.</source><translation>{}：超过 {} 个单元格的上限。</translation></message>
<message><source>{}, sheet {}, row {}</source><translation>{}，工作表 {}，第 {} 行</translation></message>
<message><source>{}, the median of {} {unit|units} in the jig and on the round, without handling</source><translation>{}，为 {} 件的治具测试与外观检验用时中位数，不含搬运</translation></message>
<message><source>Its revision is still {}, so reports will not tell the two apart.</source><translation>其版本仍为 {}，因此报告无法区分两者。</translation></message>
<message><source>its text</source><translation>其文本</translation></message>
<message><source>it is a formula whose result was not saved. Open the workbook in a spreadsheet, and save it again.</source><translation>这是公式，而其结果没有保存。请用电子表格软件打开工作簿并重新保存。</translation></message>
<message><source>it holds the spreadsheet's error {}.</source><translation>其中是电子表格的错误值 {}。</translation></message>
<message><source>{}: this is an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV.</source><translation>{}：这是旧的 .xls 工作簿，或设有密码。请另存为无密码的 .xlsx 或 CSV。</translation></message>
<message><source>{}: a text file has no sheets.</source><translation>{}：文本文件没有工作表。</translation></message>
<message><source>{}: min</source><translation>{}：最小值</translation></message>
<message><source>{}: more than one sheet could be meant: {}.</source><translation>{}：有多个工作表可能是所需的：{}。</translation></message>
<message><source>the workbook has more than the limit of {} {}.</source><translation>工作簿超过了 {} {}的上限。</translation></message>
<message><source>bytes of text</source><translation>字节文本</translation></message>
<message><source>this zip file is no .xlsx workbook. Save it as .xlsx or CSV.</source><translation>此 zip 文件不是 .xlsx 工作簿。请另存为 .xlsx 或 CSV。</translation></message>
<message><source>sheets</source><translation>个工作表</translation></message>
<message><source>sheet</source><translation>工作表</translation></message>
<message><source>parts</source><translation>个部件</translation></message>
<message><source>cells</source><translation>个单元格</translation></message>
<message><source>styles</source><translation>种样式</translation></message>
<message><source>number formats</source><translation>种数字格式</translation></message>
<message><source>rows on a sheet</source><translation>行（每个工作表）</translation></message>
<message><source>columns</source><translation>列</translation></message>
<message><source>the workbook is damaged ({}). Save it again.</source><translation>工作簿已损坏（{}）。请重新保存。</translation></message>
<message><source>the workbook unpacks to more than the limit of {} MiB.</source><translation>工作簿解压后超过 {} MiB 的上限。</translation></message>
<message><source>the text is UTF-8 with some bytes that are not. Save it as UTF-8 again.</source><translation>文本是 UTF-8，但有些字节不是。请重新保存为 UTF-8。</translation></message>
<message><source>line {}</source><translation>第 {} 行</translation></message>
<message><source>this is a workbook or an archive, not text.</source><translation>这是工作簿或压缩包，不是文本。</translation></message>
<message><source>{} is not UTF-8, and its encoding could be any of {}. Save the file as UTF-8.</source><translation>{}不是 UTF-8，其编码可能是 {} 中的任何一种。请将文件保存为 UTF-8。</translation></message>
<message><source>{} holds a line break or another control character: "{}".</source><translation>{}含有换行符或其他控制字符：“{}”。</translation></message>
<message><source>leaves only {} across the glass. If the datasheet's figure is VDD − V0, give it as vop.</source><translation>使玻璃两端只剩 {}。若规格书的数值是 VDD − V0，请填为 vop。</translation></message>
<message><source>Left out</source><translation>未采用</translation></message>
<message><source>Columns: {}</source><translation>列：{}</translation></message>
<message><source>What it holds</source><translation>内容</translation></message>
<message><source>Each passed its own test in the jig before the sample was drawn. What is listed above as tested or not tested is of the sample alone.</source><translation>抽样前，每件都已通过治具测试。上面列出的已测和未测项目仅针对样本。</translation></message>
<message><source>Earlier deliveries</source><translation>此前的到货</translation></message>
<message><source>Serials</source><translation>序列号</translation></message>
<message><source>No lot is in progress. To begin, press F2 or scan a carton's label.</source><translation>没有进行中的批。按 F2 或扫描外箱标签即可开始。</translation></message>
<message><source>Part numbers</source><translation>料号</translation></message>
<message><source>Part number</source><translation>料号</translation></message>
<message><source>Whose</source><translation>所属</translation></message>
<message><source>No part numbers.</source><translation>没有料号。</translation></message>
<message><source>Add a number</source><translation>添加料号</translation></message>
<message><source>It then finds the module in a list, a scan or a search.</source><translation>此后可在清单、扫描和搜索中用它找到该模块。</translation></message>
<message><source>Supplier (empty for our own)</source><translation>供应商（本厂料号则留空）</translation></message>
<message><source>{} needs a V0 of {}, below VSS, which this jig cannot give. Give the jig a contrast source that can.</source><translation>{} 需要 {} 的 V0，低于 VSS，本治具无法提供。请为治具配备可提供该电压的对比度电源。</translation></message>
<message><source>{} now names {}.</source><translation>{} 现在指 {}。</translation></message>
<message><source>It will no longer find {}.</source><translation>将不能再用它找到 {}。</translation></message>
<message><source>{} is removed.</source><translation>已删除 {}。</translation></message>
<message><source>Others</source><translation>其他指令</translation></message>
<message><source>Our own and the suppliers' numbers for each module.</source><translation>各模块的本厂料号和供应商料号。</translation></message>
<message><source>As the file shows</source><translation>依文件判断</translation></message>
<message><source>As the spec: {}</source><translation>按规格：{}</translation></message>
<message><source>Supplier, if the list names none</source><translation>供应商（清单中没有时）</translation></message>
<message><source>Lot number, for rows with none</source><translation>批号（用于没有批号的行）</translation></message>
<message><source>Sheet, if several could be meant</source><translation>工作表（有多个可选时）</translation></message>
<message><source>Decimal mark</source><translation>小数点</translation></message>
<message><source>Order of dates</source><translation>日期顺序</translation></message>
<message><source>Day first</source><translation>日在前</translation></message>
<message><source>Month first</source><translation>月在前</translation></message>
<message><source>Year first</source><translation>年在前</translation></message>
<message><source>Size</source><translation>尺寸</translation></message>
<message><source>Sizes that the spec lacks are sketched.</source><translation>规格未给出的尺寸为示意。</translation></message>
<message><source>Skip other parts</source><translation>跳过其他物料</translation></message>
<message><source>Add up rows that are just alike</source><translation>累加完全相同的行</translation></message>
<message><source>Look for modules in one column only</source><translation>只在一列中查找模块</translation></message>
<message><source>Options</source><translation>选项</translation></message>
<message><source>Use these</source><translation>采用</translation></message>
<message><source>Settle it with the choosers here, or under Options.</source><translation>请用此处的下拉框或在“选项”中指定。</translation></message>
<message><source>Show the lots</source><translation>显示各批</translation></message>
<message><source>More columns</source><translation>更多列</translation></message>
<message><source>The columns are as they were last chosen for this layout.</source><translation>各列沿用了上次为此格式所作的选择。</translation></message>
<message><source>Module: scan the carton's label, or type part of it</source><translation>模块：扫描外箱标签，或输入部分型号</translation></message>
<message><source>Date code (needed if there is no lot number)</source><translation>日期代码（没有批号时必填）</translation></message>
<message><source>Day received (optional)</source><translation>到货日期（可选）</translation></message>
<message><source>Days with no delivery that end reduced; 0 for no limit</source><translation>停止交货多少天即结束放宽；0 为不限</translation></message>
<message><source>This is one carton's. For several, enter the whole quantity.</source><translation>这是一箱的数量。有多箱时，请输入总数量。</translation></message>
<message><source>That label says nothing that this form asks for.</source><translation>该标签没有此表单所需的内容。</translation></message>
<message><source>From the label: {}.</source><translation>取自标签：{}。</translation></message>
<message><source>give the name of a .csv file that lies beside the spec.</source><translation>请给出与规格位于同一文件夹的 .csv 文件名。</translation></message>
<message><source>Give the supplier's lot number, or else the date code.</source><translation>请填写供应商批号，没有时填写日期代码。</translation></message>
<message><source>Columns {} to {} of {}</source><translation>第 {} 至 {} 列，共 {} 列</translation></message>
<message><source>Not used</source><translation>不使用</translation></message>
<message><source>Column {}</source><translation>{} 列</translation></message>
<message><source>only a fault of the backlight has a colour.</source><translation>只有背光故障才带颜色。</translation></message>
<message><source>Only a rejected lot can be resubmitted.</source><translation>只有被拒收的批才能再提交。</translation></message>
<message><source>A finding falls in the first band that fits, such as phi &lt;= 0.2. The last band has no condition. Allow a number, any, or 3/cm2.</source><translation>缺陷归入第一个符合的区间，例如 phi &lt;= 0.2。最后一个区间没有条件。允许数可填数字、any 或 3/cm2。</translation></message>
<message><source>A further delivery needs its own order or date.</source><translation>再次到货须有其自己的订单或日期。</translation></message>
<message><source>More than one delivery of this lot was rejected: {}. Give the order and date of the one that has come back.</source><translation>此批有多次到货被拒收：{}。请给出退回重交的那一次的订单和日期。</translation></message>
<message><source>another row has the same lot, under another name for its supplier. Make them one row.</source><translation>另一行是同一批，只是供应商名称不同。请合为一行。</translation></message>
<message><source>{}: this is taken to be {}. Only one of the two has an order or a date, so check that it is not a further delivery.</source><translation>{}：按 {} 处理。两者中只有一方有订单或日期，请确认这不是再次到货。</translation></message>
<message><source>Order and date</source><translation>订单和日期</translation></message>
<message><source>{} in {} {carton|cartons}</source><translation>{}，共 {} 箱</translation></message>
<message><source>Columns read</source><translation>读取的列</translation></message>
<message><source>The part number</source><translation>料号</translation></message>
<message><source>a module with an I²C backpack or another serial bus</source><translation>带 I²C 转接板或其他串行总线的模块</translation></message>
<message><source>a module with two controllers, such as a 40x4</source><translation>带两个控制器的模块（例如 40x4）</translation></message>
<message><source>A new criterion</source><translation>新的判定项目</translation></message>
<message><source>A part number needs 3 letters or digits, not counting leading zeros.</source><translation>料号至少需要 3 个字母或数字，前导零不计。</translation></message>
<message><source>{} is already a name of {}.</source><translation>{} 已是 {} 的名称。</translation></message>
<message><source>There is no part number {}.</source><translation>没有料号 {}。</translation></message>
<message><source>Ours</source><translation>本厂</translation></message>
<message><source>{}: normal, as an earlier delivery of this lot was not accepted</source><translation>{}为正常检验：此批先前的一次到货未被接收</translation></message>
<message><source>This lot number has come before: {}.</source><translation>此批号曾经到货：{}。</translation></message>
<message><source>An earlier delivery of this lot is waiting for QA: {}. Until QA has dealt with it, only QA may open another.</source><translation>此批先前的一次到货正等待 QA 处理：{}。处理之前，只有 QA 可以再开一批。</translation></message>
<message><source>the unit</source><translation>样品</translation></message>
<message><source>a carton's label</source><translation>外箱标签</translation></message>
<message><source>the module's backlight has one colour.</source><translation>模块的背光为单色。</translation></message>
<message><source>the module's model or part number</source><translation>模块的型号或料号</translation></message>
<message><source>a lot's label</source><translation>批标签</translation></message>
<message><source>a person's badge</source><translation>员工工牌</translation></message>
<message><source>the supplier's lot number</source><translation>供应商批号</translation></message>
<message><source>the switching score is {} after {} lots, and {} is needed</source><translation>{1} 批后转移得分为 {0}，要求为 {2}</translation></message>
<message><source>a date code</source><translation>日期代码</translation></message>
<message><source>the purchase order</source><translation>采购订单</translation></message>
<message><source>a quantity</source><translation>数量</translation></message>
<message><source>two scans run together</source><translation>连在一起的两次扫描</translation></message>
<message><source>That is {}, and not a serial. Scan the unit's own label.</source><translation>这是{}，不是序列号。请扫描样品自己的标签。</translation></message>
<message><source>That label is of {}, and this unit should be {}.</source><translation>该标签属于 {}，而此样品应为 {}。</translation></message>
<message><source>{} is no serial of {}: those fit the pattern {}.</source><translation>{} 不是 {} 的序列号：其序列号应符合模式 {}。</translation></message>
<message><source>the module has no backlight</source><translation>模块没有背光</translation></message>
<message><source>the module has no backlight.</source><translation>模块没有背光。</translation></message>
<message><source>The module is from column "{}", in rows: {}.</source><translation>模块取自“{}”列，所在行：{}。</translation></message>
<message><source>a title for the rows below</source><translation>以下各行的标题</translation></message>
<message><source>its heading says {}, but the row's unit is {}. Correct the one or the other.</source><translation>列名标明 {}，而该行的单位是 {}。请更正其中之一。</translation></message>
<message><source>Loose units</source><translation>尾数</translation></message>
<message><source>This label counts in {}, and not in pieces. Enter it by hand.</source><translation>此标签以 {} 计数，而不是以个计数。请手动输入。</translation></message>
<message><source>struck through</source><translation>已划掉</translation></message>
<message><source>a return or a dispatch</source><translation>退货或出库</translation></message>
<message><source>{}: its status is "{}". Check that it has come.</source><translation>{}：其状态为“{}”。请确认是否已到货。</translation></message>
<message><source>Added up as one delivery, in rows: {}.</source><translation>累加为一次到货，所在行：{}。</translation></message>
<message><source>sheet {} has the same lot. One could be a revision of the other, or they could be added.</source><translation>工作表 {} 中有同一批。其中之一可能是另一个的修订版，也可能应当累加。</translation></message>
<message><source>{}: the quantity is {}, which is too few for {} {carton|cartons} of {}.</source><translation>{}：数量为 {}，不足 {} 箱、每箱 {} 个。</translation></message>
<message><source>Lot report</source><translation>批检验报告</translation></message>
<message><source>Nonconformance report</source><translation>不合格报告</translation></message>
<message><source>Certificate of conformance</source><translation>合格证明</translation></message>
<message><source>Pull list</source><translation>取样清单</translation></message>
<message><source>Qualification report</source><translation>认定报告</translation></message>
<message><source>Plan sheet</source><translation>抽样方案表</translation></message>
<message><source>Trends</source><translation>趋势</translation></message>
<message><source>Company</source><translation>公司</translation></message>
<message><source>Address</source><translation>地址</translation></message>
<message><source>Form number</source><translation>表单编号</translation></message>
<message><source>"{}" is not a row of five dots, such as .###.</source><translation>“{}”不是一行五个点，例如 .###.</translation></message>
<message><source>"{}" is not a time zone. Give its region and city, such as Asia/Shanghai or Europe/Berlin.</source><translation>“{}”不是时区。请给出地区和城市，例如 Asia/Shanghai 或 Europe/Berlin。</translation></message>
<message><source>Put {} into stock.</source><translation>{} 件入库。</translation></message>
<message><source>Keep out {} defective.</source><translation>{} 件不合格品不得入库。</translation></message>
<message><source>CONCESSION</source><translation>让步接收</translation></message>
<message><source>SORTED</source><translation>已挑选</translation></message>
<message><source>Do not use until the sort is finished.</source><translation>挑选完成前禁止使用。</translation></message>
<message><source>Do not use. Quarantine it for QA.</source><translation>禁止使用。隔离存放，等待 QA。</translation></message>
<message><source>Do not use. Return it to the supplier.</source><translation>禁止使用。退回供应商。</translation></message>
<message><source>Do not use. Send it for rework.</source><translation>禁止使用。送去返工。</translation></message>
<message><source>Do not use. Scrap it.</source><translation>禁止使用。予以报废。</translation></message>
<message><source>Approved by</source><translation>批准</translation></message>
<message><source>Only an accepted or released lot with intact records has a certificate. Lot {}: {}.</source><translation>只有记录完整、已接收或已放行的批才有合格证明。批 {}：{}。</translation></message>
<message><source>Certificate of conformance {}</source><translation>合格证明 {}</translation></message>
<message><source>The sample met the acceptance criteria of the plan below, in the tests that are listed.</source><translation>在所列检验项目中，样本符合下述抽样方案的接收准则。</translation></message>
<message><source>The lot was held for its defectives, and QA released it ({}).</source><translation>此批曾因不合格品被暂扣，后由 QA 放行（{}）。</translation></message>
<message><source>A sample cannot show that every unit conforms. The lot report has the readings, the instruments and the plan's risks.</source><translation>抽样不能证明每一件都合格。读数、仪器和方案的风险见批检验报告。</translation></message>
<message><source>Tested by</source><translation>试验人</translation></message>
<message><source>Signature</source><translation>签名</translation></message>
<message><source>Date</source><translation>日期</translation></message>
<message><source>supply current</source><translation>电源电流</translation></message>
<message><source>both ends of the supply range</source><translation>电源电压范围的两端</translation></message>
<message><source>backlight voltage and current</source><translation>背光电压和电流</translation></message>
<message><source>backlight reverse current</source><translation>背光反向电流</translation></message>
<message><source>contrast range</source><translation>对比度范围</translation></message>
<message><source>appearance</source><translation>外观</translation></message>
<message><source>luminance and colour</source><translation>亮度和色度</translation></message>
<message><source>outline dimensions</source><translation>外形尺寸</translation></message>
<message><source>every dot and character</source><translation>每个点和每个字符</translation></message>
<message><source>instructions, memory and timing</source><translation>指令、存储器和时序</translation></message>
<message><source>{} (in part)</source><translation>{}（部分）</translation></message>
<message><source>{}, on {} of the units</source><translation>{}，其中 {} 件</translation></message>
<message><source>the rest of the lot, {} of its {} units</source><translation>此批的其余部分，即 {1} 件中的 {0} 件</translation></message>
<message><source>Not tested</source><translation>未检验</translation></message>
<message><source>Cumulative</source><translation>累计</translation></message>
<message><source>Form {}</source><translation>表单 {}</translation></message>
<message><source>Printed {}</source><translation>打印于 {}</translation></message>
<message><source>Logo</source><translation>徽标</translation></message>
<message><source>there is not enough memory</source><translation>内存不足</translation></message>
<message><source>the folder for temporary files is full, or cannot be written to</source><translation>临时文件夹已满或无法写入</translation></message>
<message><source>its disk is full, or cannot be written to</source><translation>所在磁盘已满或无法写入</translation></message>
<message><source>a workbook cannot hold one of the values (error {})</source><translation>工作簿无法容纳其中某个值（错误 {}）</translation></message>
<message><source>Certificate</source><translation>合格证明</translation></message>
<message><source>Company and time zone</source><translation>公司和时区</translation></message>
<message><source>What changed</source><translation>变更内容</translation></message>
<message><source>What documents are headed with.</source><translation>文件的抬头。</translation></message>
<message><source>It holds for every document that is printed from now on.</source><translation>对此后打印的所有文件生效。</translation></message>
<message><source>The site is changed.</source><translation>厂区设置已更改。</translation></message>
<message><source>Form numbers</source><translation>表单编号</translation></message>
<message><source>Choose a logo</source><translation>选择徽标</translation></message>
<message><source>Change</source><translation>更改</translation></message>
<message><source>Remove the logo</source><translation>删除徽标</translation></message>
<message><source>Time zone: type part of a city's name</source><translation>时区：输入城市名称的一部分</translation></message>
<message><source>Not given</source><translation>未给出</translation></message>
<message><source>Not needed</source><translation>无需检验</translation></message>
<message><source>not set</source><translation>未设置</translation></message>
<message><source>set</source><translation>已设置</translation></message>
<message><source>Time zone</source><translation>时区</translation></message>
<message><source>this computer's</source><translation>本机的时区</translation></message>
<message><source>Time now</source><translation>当前时间</translation></message>
<message><source>Document</source><translation>文件</translation></message>
<message><source>"{}" is not a month. Write it like 2026-03.</source><translation>“{}”不是月份。请写成 2026-03 的形式。</translation></message>
<message><source>Rank</source><translation>排名</translation></message>
<message><source>Trend</source><translation>趋势</translation></message>
<message><source>too few lots</source><translation>批数太少</translation></message>
<message><source>no clear change</source><translation>无明显变化</translation></message>
<message><source>no decided lot to go by, so each class is taken at its AQL</source><translation>尚无已判定的批次，各类别按其 AQL 计算</translation></message>
<message><source>improving</source><translation>改善</translation></message>
<message><source>worsening</source><translation>变差</translation></message>
<message><source>By module</source><translation>按模块</translation></message>
<message><source>Backlight drift</source><translation>背光漂移</translation></message>
<message><source>Percent defective</source><translation>不合格品率</translation></message>
<message><source>Backlight drift needs {} measured lots. These have fewer: {}.</source><translation>背光漂移需要 {} 个已测量的批。以下批数不足：{}。</translation></message>
<message><source>Prepared by</source><translation>编制</translation></message>
<message><source>Quality review</source><translation>质量评审</translation></message>
<message><source>supply open</source><translation>电源开路</translation></message>
<message><source>supply current high</source><translation>工作电流偏大</translation></message>
<message><source>failure at a supply limit</source><translation>电压极限下失效</translation></message>
<message><source>data line open or stuck</source><translation>数据线开路或电平固定</translation></message>
<message><source>control line open or stuck</source><translation>控制线开路或电平固定</translation></message>
<message><source>bus lines shorted</source><translation>总线短路</translation></message>
<message><source>intermittent contact</source><translation>接触不良</translation></message>
<message><source>interface fault</source><translation>接口不良</translation></message>
<message><source>display RAM fault</source><translation>显示 RAM 不良</translation></message>
<message><source>Character</source><translation>字符</translation></message>
<message><source>Character pitch</source><translation>字符间距</translation></message>
<message><source>character RAM fault</source><translation>字符 RAM 不良</translation></message>
<message><source>chosen by {}: {}</source><translation>由 {} 选定：{}</translation></message>
<message><source>instruction not obeyed</source><translation>指令不执行</translation></message>
<message><source>busy flag stuck</source><translation>忙标志固定</translation></message>
<message><source>slow controller</source><translation>控制器过慢</translation></message>
<message><source>4-bit mode failure</source><translation>4 位模式失效</translation></message>
<message><source>reset by the backlight</source><translation>点亮背光时复位</translation></message>
<message><source>wrong character ROM</source><translation>字库错误</translation></message>
<message><source>wrong character pattern</source><translation>字符图形错误</translation></message>
<message><source>no display</source><translation>无显示</translation></message>
<message><source>missing line</source><translation>缺划</translation></message>
<message><source>shorted lines</source><translation>行列短路</translation></message>
<message><source>missing dot</source><translation>缺像素点</translation></message>
<message><source>extra dot</source><translation>多点</translation></message>
<message><source>dim dot</source><translation>暗点</translation></message>
<message><source>ghosting</source><translation>鬼影</translation></message>
<message><source>uneven contrast</source><translation>显示不均</translation></message>
<message><source>poor contrast</source><translation>对比度不良</translation></message>
<message><source>abnormal display</source><translation>显示异常</translation></message>
<message><source>backlight does not light</source><translation>背光不亮</translation></message>
<message><source>backlight shorted</source><translation>背光短路</translation></message>
<message><source>backlight reversed</source><translation>背光极性反</translation></message>
<message><source>backlight VF high</source><translation>背光 VF 偏高</translation></message>
<message><source>backlight VF low</source><translation>背光 VF 偏低</translation></message>
<message><source>backlight current high</source><translation>背光电流偏大</translation></message>
<message><source>backlight current low</source><translation>背光电流偏小</translation></message>
<message><source>backlight reverse leakage</source><translation>背光反向漏电</translation></message>
<message><source>intermittent backlight</source><translation>背光闪烁</translation></message>
<message><source>backlight resistance high</source><translation>背光电阻偏大</translation></message>
<message><source>uneven backlight</source><translation>背光不均</translation></message>
<message><source>luminance low</source><translation>亮度偏低</translation></message>
<message><source>luminance high</source><translation>亮度偏高</translation></message>
<message><source>wrong backlight colour</source><translation>背光色差</translation></message>
<message><source>backlight outside its limits</source><translation>背光参数超限</translation></message>
<message><source>outline out of tolerance</source><translation>外形尺寸超差</translation></message>
<message><source>thickness out of tolerance</source><translation>厚度超差</translation></message>
<message><source>Defect</source><translation>不良项目</translation></message>
<message><source>Found</source><translation>检查结果</translation></message>
<message><source>Code</source><translation>代码</translation></message>
<message><source>No defect that makes the module unfit for use</source><translation>不得有使模块无法使用的缺陷</translation></message>
<message><source>the inspector's judgement</source><translation>检验员判定</translation></message>
<message><source>Every character is as in the character table</source><translation>每个字符均与字符表一致</translation></message>
<message><source>the datasheet</source><translation>规格书</translation></message>
<message><source>the datasheet promises nothing at that end of VDD</source><translation>规格书对 VDD 的这一端未作保证</translation></message>
<message><source>the datasheet's character table</source><translation>规格书字符表</translation></message>
<message><source>Every pin carries its own signal, with no open or short circuit</source><translation>每个引脚信号正常，无开路、短路</translation></message>
<message><source>the datasheet's pin table</source><translation>规格书引脚表</translation></message>
<message><source>The controller carries out every instruction, and keeps its data</source><translation>控制器正确执行每条指令并保持数据</translation></message>
<message><source>the datasheet's instruction table</source><translation>规格书指令表</translation></message>
<message><source>The backlight lights the whole glass at its rated drive</source><translation>在额定驱动下背光照亮整个显示区</translation></message>
<message><source>The picture is clear throughout {}</source><translation>在整个范围内显示清晰，{}</translation></message>
<message><source>Every dot switches on and off, with no open or short circuit</source><translation>每个点均能正常亮灭，无开路、短路</translation></message>
<message><source>D1 Team</source><translation>D1 成立小组</translation></message>
<message><source>D3 Containment</source><translation>D3 临时围堵措施</translation></message>
<message><source>D4 Root cause</source><translation>D4 根本原因</translation></message>
<message><source>D5 Corrective action</source><translation>D5 纠正措施</translation></message>
<message><source>D6 Implementation and verification</source><translation>D6 实施与验证</translation></message>
<message><source>D7 Prevention</source><translation>D7 预防再发</translation></message>
<message><source>Reply date set</source><translation>设定回复期限</translation></message>
<message><source>Reply recorded</source><translation>已记录回复</translation></message>
<message><source>Nonconformance closed</source><translation>不合格已结案</translation></message>
<message><source>Reply overdue</source><translation>回复逾期</translation></message>
<message><source>Reply to review</source><translation>回复待审核</translation></message>
<message><source>Awaiting reply</source><translation>等待回复</translation></message>
<message><source>Closed</source><translation>已结案</translation></message>
<message><source>With the {} light: {}</source><translation>{}背光下：{}</translation></message>
<message><source>Withdrawn</source><translation>已撤销</translation></message>
<message><source>The nonconformance's number</source><translation>不合格报告编号</translation></message>
<message><source>there is no nonconformance "{}" in this database. lcdqc ncr list --all shows the numbers.</source><translation>此数据库中没有不合格报告“{}”。lcdqc ncr list --all 可列出编号。</translation></message>
<message><source>Passed by {} on {} ({})</source><translation>{} 于 {}（{}）检验合格</translation></message>
<message><source>Source's ceiling</source><translation>电源上限</translation></message>
<message><source>Spacing</source><translation>间距</translation></message>
<message><source>Spec revision</source><translation>规格版本</translation></message>
<message><source>{} was {} to {} (limit: {})</source><translation>{}为 {} 至 {}（限值：{}）</translation></message>
<message><source>No defect was found in the sample.</source><translation>样本中未发现缺陷。</translation></message>
<message><source>Readings</source><translation>测量值</translation></message>
<message><source>Appendix: every unit and attempt</source><translation>附录：全部样品及测试记录</translation></message>
<message><source>{}: carton {}, place {}</source><translation>{}：第 {} 箱，第 {} 位</translation></message>
<message><source>Unit {}, as the camera saw it. Any wrong dot has a red square.</source><translation>样品 {}，摄像头所见。错误的点以红框标出。</translation></message>
<message><source>Unit {}: a drawing, with the place of the defect in red.</source><translation>样品 {}：示意图，缺陷位置以红色标出。</translation></message>
<message><source>Requirement</source><translation>要求</translation></message>
<message><source>Place in the lot</source><translation>批内位置</translation></message>
<message><source>{} more {has a picture|have pictures} on record.</source><translation>另有 {} 项的图片已存档。</translation></message>
<message><source>Quantity affected</source><translation>受影响数量</translation></message>
<message><source>the whole lot of {}</source><translation>整批 {} 件</translation></message>
<message><source>{} defective of {} inspected ({})</source><translation>检验 {1} 件，不合格 {0} 件（{2}）</translation></message>
<message><source>Supplier's reply</source><translation>供应商回复</translation></message>
<message><source>D2 Problem</source><translation>D2 问题描述</translation></message>
<message><source>As this report describes it.</source><translation>见本报告所述。</translation></message>
<message><source>D8 Closure</source><translation>D8 结案</translation></message>
<message><source>By the issuer, once the action is verified.</source><translation>措施经验证后，由发出方结案。</translation></message>
<message><source>Request for corrective action</source><translation>纠正措施要求</translation></message>
<message><source>To {}: please contain any stock that may have the same defects, find why they occurred and why they were shipped, and say what will prevent both.</source><translation>致 {}：请围堵可能存在相同缺陷的库存，查明发生原因及流出原因，并说明防止再发的措施。</translation></message>
<message><source>Reply on this form or your own 8D report, and quote {}.</source><translation>请填写本表或贵司的 8D 报告回复，并注明 {}。</translation></message>
<message><source>Reply by {}, on this form or your own 8D report, and quote {}.</source><translation>请于 {} 前填写本表或贵司的 8D 报告回复，并注明 {}。</translation></message>
<message><source>is {}, whose adapter has {} on pin {}, where this module has {}. Remove the name, or correct the pins.</source><translation>为 {}，其转接板的 {} 在引脚 {}，而本模块该引脚为 {}。请删除该名称，或更正引脚。</translation></message>
<message><source>Issued by</source><translation>发出人</translation></message>
<message><source>For the supplier</source><translation>供应商代表</translation></message>
<message><source>Closed by</source><translation>结案人</translation></message>
<message><source>Raised</source><translation>开立时间</translation></message>
<message><source>Reply due</source><translation>回复期限</translation></message>
<message><source>Quantity and disposition</source><translation>数量与处置</translation></message>
<message><source>The lot keeps its verdict, whatever you choose.</source><translation>无论如何选择，该批的判定不变。</translation></message>
<message><source>Reply</source><translation>回复</translation></message>
<message><source>Reply date</source><translation>回复期限</translation></message>
<message><source>Close it</source><translation>结案</translation></message>
<message><source>Resume inspection</source><translation>恢复检验</translation></message>
<message><source>Supplier's reference</source><translation>供应商报告编号</translation></message>
<message><source>Record the reply</source><translation>记录回复</translation></message>
<message><source>The reply stays due until it has a root cause and a corrective action.</source><translation>回复须包含根本原因和纠正措施，否则期限仍然有效。</translation></message>
<message><source>The reply is recorded.</source><translation>已记录回复。</translation></message>
<message><source>Set the reply date</source><translation>设定回复期限</translation></message>
<message><source>After a reply, this asks for another.</source><translation>若已有回复，此操作即要求再次回复。</translation></message>
<message><source>The reply is due on {}.</source><translation>回复期限为 {}。</translation></message>
<message><source>Close the nonconformance</source><translation>不合格结案</translation></message>
<message><source>{} is closed.</source><translation>{} 已结案。</translation></message>
<message><source>{} goes on record as the corrective action.</source><translation>{} 将作为纠正措施记录在案。</translation></message>
<message><source>Inspection resumes on tightened.</source><translation>以加严检验恢复检验。</translation></message>
<message><source>Nonconformances</source><translation>不合格报告</translation></message>
<message><source>No nonconformances.</source><translation>没有不合格报告。</translation></message>
<message><source>{} can no longer change. Its state is: {}.</source><translation>{} 不能再更改。其状态为：{}。</translation></message>
<message><source>{} was not powered, because of its spec: {}</source><translation>{} 未上电，原因在于其规格：{}</translation></message>
<message><source>{} was raised on {}, so its reply cannot be due on {}.</source><translation>{} 于 {} 开立，回复期限不能是 {}。</translation></message>
<message><source>The supplier's reference</source><translation>供应商报告编号</translation></message>
<message><source>Give at least one part of the reply.</source><translation>请至少填写回复的一项。</translation></message>
<message><source>Lot {} has no disposition. Give it one before closing {}.</source><translation>批 {} 尚无处置。请先处置，再将 {} 结案。</translation></message>
<message><source>Lot {} was rejected after the reply to {}. A later corrective action is needed.</source><translation>批 {} 在 {} 的回复之后被拒收，需要更新的纠正措施。</translation></message>
<message><source>Lot {} has gone into stock, and the station sorts a lot only at its rejection. Choose another disposition.</source><translation>批 {} 已入库，而本站只在拒收时进行全检。请选择其他处置。</translation></message>
<message><source>Suppliers' replies, overdue ones first.</source><translation>供应商的回复，逾期的在前。</translation></message>
<message><source>in-house limit</source><translation>内控限值</translation></message>
<message><source>Not calibrated</source><translation>未校准</translation></message>
<message><source>{} has not come yet, so nothing was received on it.</source><translation>{} 尚未到来，不能作为收货日期。</translation></message>
<message><source>"{}" is no defect code. lcdqc defects lists them.</source><translation>“{}”不是不良代码。lcdqc defects 可列出全部代码。</translation></message>
<message><source>At</source><translation>时间</translation></message>
<message><source>Cleared for use</source><translation>可用数量</translation></message>
<message><source>Defect found in stock</source><translation>库存中发现缺陷</translation></message>
<message><source>e.g. {}</source><translation>例如 {}</translation></message>
<message><source>Each character as it was read. Its code is its column and then its row.</source><translation>读取到的各个字符。其代码为先列后行。</translation></message>
<message><source>Each class's own sample was acceptable. By an in-house rule, QA judged the lot on all the units inspected ({}).</source><translation>各等级自身的样本均可接收。QA 依内控规则，按全部已检样品判定该批（{}）。</translation></message>
<message><source>Sections are those of the datasheet of {}. Rows and columns of dots count from 0.</source><translation>所引章节见 {} 的规格书。点的行、列从 0 起计。</translation></message>
<message><source>Units found defective (optional)</source><translation>发现的不合格数（可不填）</translation></message>
<message><source>The sort of lot {} is not finished.</source><translation>批 {} 的全检尚未完成。</translation></message>
<message><source>{} is not closed.</source><translation>{} 尚未结案。</translation></message>
<message><source>{} was closed without a root cause and a corrective action that QA accepted. Record those with lcdqc supplier correct.</source><translation>{} 结案时没有经 QA 认可的根本原因和纠正措施。请用 lcdqc supplier correct 记录。</translation></message>
<message><source>Lot {} is already kept out of stock by {}.</source><translation>批 {} 已因 {} 不得入库。</translation></message>
<message><source>{} is closed, so the disposition of lot {} stands.</source><translation>{} 已结案，批 {} 的处置不能再更改。</translation></message>
<message><source>only the {} codes that the font file has are judged</source><translation>仅判定字库文件中的 {} 个代码</translation></message>
<message><source>Only this spec's own criteria</source><translation>仅用本规格自有的判定项目</translation></message>
<message><source>Only {} {unit|units} of lot {} went into stock.</source><translation>批 {1} 只有 {0} 件入库。</translation></message>
<message><source>"{}" could be several stations. Give a code: {}.</source><translation>“{}”可能指多个工位。请给出代码：{}。</translation></message>
<message><source>It is accepted, although the same delivery has another lot.</source><translation>同一次到货另有一个批次，本批仍被接收。</translation></message>
<message><source>It was rejected at one station, and changed at another that did not know</source><translation>本批在一个工位被拒收，又在另一个不知情的工位被更改</translation></message>
<message><source>Lot {} has no unit left to test.</source><translation>批次 {} 没有待测样品。</translation></message>
<message><source>Lot {} is already this station's.</source><translation>批次 {} 已属于本工位。</translation></message>
<message><source>Lot {} is being tested at station {}. QA can take it over.</source><translation>批次 {} 正在工位 {} 测试。QA 可以接管。</translation></message>
<message><source>OFFLINE: as of {}</source><translation>离线：截至 {}</translation></message>
<message><source>OFFLINE: never heard from the plant</source><translation>离线：从未连上工厂库</translation></message>
<message><source>Only a station's login can check the {} {record|records} of accounts</source><translation>只有工位的登录名才能核对 {} 条账户记录</translation></message>
<message><source>Received twice: see the report</source><translation>重复收货：见报告</translation></message>
<message><source>Records that were fetched from the plant were removed</source><translation>从工厂库取回的记录被删除</translation></message>
<message><source>Reopened</source><translation>已重新开启</translation></message>
<message><source>Same delivery as</source><translation>同一次到货的批次</translation></message>
<message><source>Take it from a file</source><translation>从文件读取</translation></message>
<message><source>Take the lot over</source><translation>接管批次</translation></message>
<message><source>Taken over</source><translation>已接管</translation></message>
<message><source>The delivery's other lot then stands alone.</source><translation>该次到货的另一批次随后单独计算。</translation></message>
<message><source>The lot is now tested at this station.</source><translation>本批现在由本工位测试。</translation></message>
<message><source>The plant</source><translation>工厂库</translation></message>
<message><source>The plant has no station "{}". It has: {}.</source><translation>工厂库中没有工位“{}”。现有：{}。</translation></message>
<message><source>The plant has refused nothing of this station's.</source><translation>工厂库没有拒绝本工位的任何记录。</translation></message>
<message><source>The plant was restored, and these stations have not sent their records again: {}</source><translation>工厂库已从备份恢复，以下工位尚未重新发送记录：{}</translation></message>
<message><source>The rest of it is tested here, and no longer at station {}.</source><translation>其余样品在此测试，不再在工位 {} 测试。</translation></message>
<message><source>The same delivery was also received as lot {}</source><translation>同一次到货也作为批次 {} 收货</translation></message>
<message><source>The same delivery was rejected as lot {}</source><translation>同一次到货已作为批次 {} 被拒收</translation></message>
<message><source>The station</source><translation>工位</translation></message>
<message><source>This login can only read the plant. A station needs one with the role lcdqc_station.</source><translation>此登录名只能读取工厂库。工位需要具有 lcdqc_station 角色的登录名。</translation></message>
<message><source>another station's records changed its result</source><translation>另一工位的记录改变了其结果</translation></message>
<message><source>from station {}</source><translation>来自工位 {}</translation></message>
<message><source>That is not the recovery code.</source><translation>这不是恢复码。</translation></message>
<message><source>The plant refused {} {record|records} of QA actions that none of its accounts made. They have no effect. QA must adopt or dismiss them: see lcdqc plant status</source><translation>工厂库拒绝了 {} 条并非由其账户作出的 QA 操作记录。它们不生效。QA 须追认或驳回：见 lcdqc plant status</translation></message>
<message><source>Also rejected, as {}</source><translation>另作为 {} 被拒收</translation></message>
<message><source>INCOMPLETE: the plant awaits records</source><translation>不完整：工厂数据库仍在等待记录</translation></message>
<message><source>INCOMPLETE: the plant was restored, and awaits records from its stations</source><translation>不完整：工厂库已从备份恢复，正等待各工位重新发送记录</translation></message>
<message><source>Station {} has replaced this one, and tests the same lots. To keep both in use, run lcdqc plant clone here</source><translation>工位 {} 已取代本工位，并测试相同的批次。若两者都要使用，请在此运行 lcdqc plant clone</translation></message>
<message><source>Station {} has used this login too. If this one takes its place, QA runs lcdqc plant replace {}</source><translation>工位 {} 也用过此登录名。若本工位要取代它，请 QA 运行 lcdqc plant replace {}</translation></message>
<message><source>A shared instrument was to be used out of turn.</source><translation>共用仪器在未轮到本插座时被调用。</translation></message>
<message><source>A unit counts once, by its first verdict. Units an hour leaves out pauses of more than ten minutes.</source><translation>每件只按其首次判定计一次。每小时产量不计超过十分钟的停顿。</translation></message>
<message><source>After its rework, less the units that failed in it.</source><translation>返工之后，不含在该批中不合格的样品。</translation></message>
<message><source>Another program is testing {}. Finish or close that first.</source><translation>另一个程序正在测试 {}。请先完成或关闭它。</translation></message>
<message><source>Cause</source><translation>原因</translation></message>
<message><source>Circuit board</source><translation>电路板</translation></message>
<message><source>Close the order</source><translation>关闭工单</translation></message>
<message><source>Cosmetic round</source><translation>外观检验</translation></message>
<message><source>Cosmetic round on one unit in</source><translation>每多少件做一次外观检验</translation></message>
<message><source>Cosmetic round {}. Retests allowed: {}.</source><translation>外观检验：{}。允许重测次数：{}。</translation></message>
<message><source>Dirt</source><translation>脏污</translation></message>
<message><source>Empty</source><translation>空</translation></message>
<message><source>Event</source><translation>事件</translation></message>
<message><source>Final yield</source><translation>最终合格率</translation></message>
<message><source>First test</source><translation>首次测试</translation></message>
<message><source>Frame or assembly</source><translation>铁框或装配</translation></message>
<message><source>From (empty for 8 hours before the end)</source><translation>起（留空为结束前 8 小时）</translation></message>
<message><source>Function set's F bit, and an N bit that is always as the module needs it. With two lines, F has no effect.</source><translation>功能设置的 F 位，以及始终恰为模块所需值的 N 位。两行模式下 F 不起作用。</translation></message>
<message><source>Gather an outgoing lot</source><translation>组成出货批</translation></message>
<message><source>Glass or polariser</source><translation>玻璃或偏光片</translation></message>
<message><source>Go to socket {}</source><translation>转到插座 {}</translation></message>
<message><source>Go to the socket</source><translation>转到插座</translation></message>
<message><source>Good units wanted (optional)</source><translation>所需良品数（可选）</translation></message>
<message><source>Good, of {}</source><translation>良品（共需 {}）</translation></message>
<message><source>Hour by hour</source><translation>逐小时</translation></message>
<message><source>Hour from</source><translation>起始时间</translation></message>
<message><source>How many?</source><translation>数量？</translation></message>
<message><source>Idle</source><translation>空闲</translation></message>
<message><source>In lot {}</source><translation>在批次 {} 中</translation></message>
<message><source>To gather</source><translation>待组批</translation></message>
<message><source>It can never be tested or shipped afterwards.</source><translation>此后不能再测试，也不能出货。</translation></message>
<message><source>It can then be tested again.</source><translation>之后可以重测。</translation></message>
<message><source>It failed {} of {} units, and the other sockets {} of {}</source><translation>它的 {1} 件中有 {0} 件不合格，其他插座的 {3} 件中有 {2} 件</translation></message>
<message><source>It stops once the units in test have ended.</source><translation>在测样品结束后即停止。</translation></message>
<message><source>It takes the units that passed first, and is sampled as a delivery is.</source><translation>先合格的样品先编入，并像来料一样抽样。</translation></message>
<message><source>It then takes no more units.</source><translation>此后不再接收样品。</translation></message>
<message><source>It was started while another screen was up. Start it again.</source><translation>启动时显示的是另一个画面。请重新启动。</translation></message>
<message><source>Its units have serials of their own</source><translation>样品自带序列号</translation></message>
<message><source>Labels</source><translation>标签</translation></message>
<message><source>Leading defects</source><translation>主要缺陷</translation></message>
<message><source>Leave empty what the datasheet does not give.</source><translation>规格书未给出的请留空。</translation></message>
<message><source>Leave empty what the datasheet does not give. Put * after a limit of your own.</source><translation>规格书未给出的请留空。内控限值后请加 *。</translation></message>
<message><source>Leave it closed.</source><translation>请勿打开。</translation></message>
<message><source>Lot {} is a delivery, and not an outgoing lot.</source><translation>批次 {} 是来料批，不是出货批。</translation></message>
<message><source>Lot {} is the {} units that were gathered into it. To change them, have QA cancel it, and gather again.</source><translation>批次 {} 就是编入其中的 {} 件。如需更改，请 QA 取消该批后重新组批。</translation></message>
<message><source>More</source><translation>更多</translation></message>
<message><source>Needs you</source><translation>需要你</translation></message>
<message><source>Next</source><translation>下一个</translation></message>
<message><source>No fault found</source><translation>未发现故障</translation></message>
<message><source>No order has a unit with the serial {}.</source><translation>没有工单含序列号为 {} 的样品。</translation></message>
<message><source>No orders.</source><translation>没有工单。</translation></message>
<message><source>No socket is free, so that scan was ignored.</source><translation>没有空闲的插座，此次扫描已忽略。</translation></message>
<message><source>No socket needs you now.</source><translation>现在没有插座需要你。</translation></message>
<message><source>No unit waits for a repair. Scan any unit to see its life.</source><translation>没有待修的样品。扫描任一样品可查看其履历。</translation></message>
<message><source>No verdict yet</source><translation>尚无判定</translation></message>
<message><source>Open an order</source><translation>新建工单</translation></message>
<message><source>Open lots keep their plans, and no severity becomes milder. Another standard ends reduced inspection, and progress toward it.</source><translation>未完成的批次沿用原方案，严格度不会因此降低。改用其他标准会结束放宽检验，并清除其进度。</translation></message>
<message><source>Open the order</source><translation>建立工单</translation></message>
<message><source>Order</source><translation>工单</translation></message>
<message><source>Order {}</source><translation>工单 {}</translation></message>
<message><source>Order {}: {}</source><translation>工单 {}：{}</translation></message>
<message><source>Orders</source><translation>工单</translation></message>
<message><source>Other</source><translation>其他</translation></message>
<message><source>Outgoing inspection of lot {}</source><translation>批次 {} 的出货检验</translation></message>
<message><source>Outgoing lot</source><translation>出货批</translation></message>
<message><source>Outgoing lots</source><translation>出货批</translation></message>
<message><source>Pareto chart: units that failed their first test with each kind of defect.</source><translation>排列图：首次测试因各类缺陷而不合格的样品数。</translation></message>
<message><source>Poor contact in the socket</source><translation>插座接触不良</translation></message>
<message><source>Production order</source><translation>生产工单</translation></message>
<message><source>Production order {}</source><translation>生产工单 {}</translation></message>
<message><source>Production orders</source><translation>生产工单</translation></message>
<message><source>Production orders that are open</source><translation>进行中的生产工单</translation></message>
<message><source>Production report</source><translation>生产报告</translation></message>
<message><source>Pull the units by their serials. The station asks for each, and takes no other.</source><translation>请按序列号取样。工位会逐件索取，不接受其他样品。</translation></message>
<message><source>Record the repair</source><translation>记录维修</translation></message>
<message><source>Repair</source><translation>维修</translation></message>
<message><source>Repair it and record the cause, or scrap it. Retests left: {}.</source><translation>请维修并记录原因，或报废。剩余重测次数：{}。</translation></message>
<message><source>Repair ticket</source><translation>维修单</translation></message>
<message><source>Repair ticket for {}</source><translation>{} 的维修单</translation></message>
<message><source>Repaired</source><translation>已维修</translation></message>
<message><source>Repairs</source><translation>维修</translation></message>
<message><source>Resubmit lot {}</source><translation>再提交批次 {}</translation></message>
<message><source>Retest {}</source><translation>第 {} 次重测</translation></message>
<message><source>Retests allowed</source><translation>允许重测次数</translation></message>
<message><source>Retests passed</source><translation>重测合格</translation></message>
<message><source>Say in a note what was wrong with it.</source><translation>请在备注中说明问题所在。</translation></message>
<message><source>say which colour has it, as in red:backlight:open.</source><translation>请指明是哪种颜色，例如 red:backlight:open。</translation></message>
<message><source>Scan a unit, seat it, and start its socket by its button, lid or tile.</source><translation>扫描样品并放好，再用按钮、盖子或磁贴启动其插座。</translation></message>
<message><source>Scan it at a socket, and test it.</source><translation>请在插座处扫描并测试。</translation></message>
<message><source>Scan it, and start it again.</source><translation>请扫描后重新启动。</translation></message>
<message><source>Scrap it</source><translation>报废</translation></message>
<message><source>Scrapped</source><translation>已报废</translation></message>
<message><source>Seat a unit, and scan it. If it has no serial, just start the socket.</source><translation>放好样品并扫描。若无序列号，直接启动插座即可。</translation></message>
<message><source>Seat a unit.</source><translation>请放入样品。</translation></message>
<message><source>Seat the {}. Its VSS is on pin {}.</source><translation>请放入 {}。其 VSS 在引脚 {}。</translation></message>
<message><source>Seat {}.</source><translation>请放入 {}。</translation></message>
<message><source>Send it to repair, with its ticket.</source><translation>请连同维修单送修。</translation></message>
<message><source>Shift report</source><translation>班次报告</translation></message>
<message><source>Simulated and real sockets cannot work together.</source><translation>仿真插座与真实插座不能同时使用。</translation></message>
<message><source>So far</source><translation>目前</translation></message>
<message><source>Socket</source><translation>插座</translation></message>
<message><source>Socket {}</source><translation>插座 {}</translation></message>
<message><source>Socket {} did not start. Scan its unit first, and then start it.</source><translation>插座 {} 未启动。请先扫描其中的样品，再启动。</translation></message>
<message><source>Socket {} needs you.</source><translation>插座 {} 需要你。</translation></message>
<message><source>Sockets</source><translation>插座</translation></message>
<message><source>Solder joint or bridge</source><translation>焊点不良或连锡</translation></message>
<message><source>Start {}</source><translation>启动 {}</translation></message>
<message><source>Steps that failed</source><translation>不合格的步骤</translation></message>
<message><source>Stop</source><translation>停止</translation></message>
<message><source>Stopped</source><translation>已停止</translation></message>
<message><source>Stopped until its jig is checked. {}.</source><translation>已停止，直至治具通过检查。{}。</translation></message>
<message><source>Testing</source><translation>测试中</translation></message>
<message><source>That is the order {}, and not a serial.</source><translation>这是工单 {}，不是序列号。</translation></message>
<message><source>That is {} sockets, and a station runs at most {}.</source><translation>共有 {} 个插座，而一个工位最多运行 {} 个。</translation></message>
<message><source>The instrument {} was reset while it powered this socket.</source><translation>仪器 {} 在为本插座供电时被复位。</translation></message>
<message><source>The jig {} cannot measure the backlight of {}. Use another jig.</source><translation>治具 {} 无法测量 {} 的背光。请换用其他治具。</translation></message>
<message><source>The note</source><translation>备注</translation></message>
<message><source>The order</source><translation>工单</translation></message>
<message><source>The order {} has all its {} units. It takes another only for one that is scrapped.</source><translation>工单 {} 的 {} 件已齐。只有报废一件才可再补一件。</translation></message>
<message><source>The order {} has changed meanwhile. Scan the unit again.</source><translation>工单 {} 已在此期间变更。请重新扫描样品。</translation></message>
<message><source>The order {} has changed meanwhile. Try again.</source><translation>工单 {} 已在此期间变更。请重试。</translation></message>
<message><source>The order {} has {} failed {unit|units} still to pass or to scrap.</source><translation>工单 {} 还有 {} 件不合格品尚未修复合格或报废。</translation></message>
<message><source>The order {} has {} passed {unit|units} in no lot, and this needs {}.</source><translation>工单 {} 有 {} 件合格品未编批，而此操作需要 {} 件。</translation></message>
<message><source>The order {} is being tested now.</source><translation>工单 {} 正在测试。</translation></message>
<message><source>The order {} is closed.</source><translation>工单 {} 已关闭。</translation></message>
<message><source>The order {} is missing from the records. Run lcdqc db verify.</source><translation>记录中缺少工单 {}。请运行 lcdqc db verify。</translation></message>
<message><source>The order {} is worked on at station {}, and only there.</source><translation>工单 {} 只能在工位 {} 上作业。</translation></message>
<message><source>The order's number</source><translation>工单号</translation></message>
<message><source>The period ends before it begins.</source><translation>时段的结束早于开始。</translation></message>
<message><source>The records do not show that {} passed. Run lcdqc db verify.</source><translation>记录未显示 {} 合格。请运行 lcdqc db verify。</translation></message>
<message><source>The sample needs serial {}. Take that unit, and scan it.</source><translation>样本需要序列号 {}。请取该样品并扫描。</translation></message>
<message><source>The serial {} is in several orders: {}.</source><translation>序列号 {} 属于多个工单：{}。</translation></message>
<message><source>The socket {} was stopped after this failure, so the jig may be at fault. {}.</source><translation>插座 {} 在此次失败后被停用，可能是治具的问题。{}。</translation></message>
<message><source>The sockets are at work. Stop them first.</source><translation>插座正在工作。请先停止。</translation></message>
<message><source>The sockets have stopped. Empty them.</source><translation>插座已停止。请取出样品。</translation></message>
<message><source>The sockets {} and {}: {}</source><translation>插座 {} 和 {}：{}</translation></message>
<message><source>The station has issued no serial to those units of {}.</source><translation>工位未给 {} 的这些样品发放序列号。</translation></message>
<message><source>The station has not issued the serial {}.</source><translation>工位未发放过序列号 {}。</translation></message>
<message><source>The station issues a serial for each label. Stick them on, and scan each unit when you test it.</source><translation>工位为每张标签发放一个序列号。请贴好标签，测试时逐件扫描。</translation></message>
<message><source>The units of this order have serials of their own. Scan it first.</source><translation>本工单的样品自带序列号。请先扫描。</translation></message>
<message><source>The units that this covers</source><translation>本证书涵盖的样品</translation></message>
<message><source>There is an order {} of {} already, as {}.</source><translation>{1} 已有工单 {0}，编号 {2}。</translation></message>
<message><source>They hold for every order of this module, from the next unit on.</source><translation>自下一件起，适用于该模块的所有工单。</translation></message>
<message><source>This takes one socket, and the jig has {}. Name one, as {}#{}.</source><translation>此操作只用一个插座，而该治具有 {} 个。请指定一个，如 {}#{}。</translation></message>
<message><source>Three units in a row failed in the same way</source><translation>连续三件以相同方式不合格</translation></message>
<message><source>Times are written like {}.</source><translation>时间的写法如 {}。</translation></message>
<message><source>To (empty for now)</source><translation>止（留空为现在）</translation></message>
<message><source>To print old ones again: from which unit?</source><translation>补印旧标签：从第几件起？</translation></message>
<message><source>To repair</source><translation>待维修</translation></message>
<message><source>To test again</source><translation>待重测</translation></message>
<message><source>Two sockets are named {}. Give each jig file a name of its own.</source><translation>有两个插座都名为 {}。请给每个治具文件起不同的名称。</translation></message>
<message><source>Two units were scanned with no start between them, so neither counts. Scan one again, and start its socket.</source><translation>连续扫描了两件而其间没有启动，两次均无效。请重新扫描其中一件，并启动其插座。</translation></message>
<message><source>Type of plan</source><translation>方案类型</translation></message>
<message><source>Units an hour</source><translation>每小时产量</translation></message>
<message><source>Units that wait</source><translation>等待中的样品</translation></message>
<message><source>What was done</source><translation>处理内容</translation></message>
<message><source>What was found, and what was done?</source><translation>发现了什么，做了什么？</translation></message>
<message><source>Which unit?</source><translation>哪一件？</translation></message>
<message><source>Wrong, missing or faulty component</source><translation>元件错装、漏装或损坏</translation></message>
<message><source>Wrote {} {lot|lots} and {} {order|orders} to {}.</source><translation>已将 {} 批和 {} 个工单写入 {}。</translation></message>
<message><source>Wrote {} {lot|lots} to {}.</source><translation>已将 {} 批写入 {}。</translation></message>
<message><source>Zebra strip or heat seal</source><translation>导电胶条或热压纸</translation></message>
<message><source>A simulated unit does not pass: {}.</source><translation>仿真样品未通过：{}。</translation></message>
<message><source>A simulated unit passes. That shows that the figures fit together, and not that they are the datasheet's.</source><translation>仿真样品通过。这只说明各数值彼此相容，不说明它们与规格书一致。</translation></message>
<message><source>a socket's row has only a fault, and no unit or finding.</source><translation>插座的行只能有故障，不能有样品或外观记录。</translation></message>
<message><source>both have a board on {}. Each board needs an I²C bus of its own.</source><translation>两者在 {} 上都有板卡。每块板卡需要独立的 I²C 总线。</translation></message>
<message><source>both have the calibration file {}. Each board needs its own.</source><translation>两者的校准文件都是 {}。每块板卡需要各自的文件。</translation></message>
<message><source>both use GPIO line {}, for {} and for {}. Give each its own lines.</source><translation>两者都使用 GPIO 线路 {}，分别用于 {} 和 {}。请各自使用独立的线路。</translation></message>
<message><source>is empty. Give each socket a table, such as [sockets.left.gpio].</source><translation>为空。请给每个插座一个表，例如 [sockets.left.gpio]。</translation></message>
<message><source>needs a name of up to 20 letters, digits and hyphens.</source><translation>名称须由最多 20 个字母、数字和连字符组成。</translation></message>
<message><source>needs lid_closed.</source><translation>需要 lid_closed。</translation></message>
<message><source>on every unit</source><translation>每件都做</translation></message>
<message><source>on one unit in {}</source><translation>每 {} 件做一件</translation></message>
<message><source>serial {}</source><translation>序列号 {}</translation></message>
<message><source>the round is made on one unit in {}</source><translation>外观检验为每 {} 件做一件</translation></message>
<message><source>there is no order "{}" in this database. lcdqc production list shows them.</source><translation>此数据库中没有工单“{}”。lcdqc production list 可列出工单。</translation></message>
<message><source>they set up the instrument at {} differently. Write it alike in both.</source><translation>两者对 {} 处仪器的设置不同。请在两处写成一致。</translation></message>
<message><source>they share a camera, so all its keys but view must be alike.</source><translation>两者共用摄像头，因此除 view 外的键必须一致。</translation></message>
<message><source>they share a camera, so each needs a view that does not overlap the other's.</source><translation>两者共用摄像头，因此各自需要一个互不重叠的 view。</translation></message>
<message><source>they share a camera, so it needs a fixed exposure.</source><translation>两者共用摄像头，因此需要固定的 exposure。</translation></message>
<message><source>{} and {} are one channel, so each would reach the other's module. Give each a switch, or a channel of its own.</source><translation>{} 与 {} 是同一通道，会互相接通对方的模块。请各自加一个 switch，或使用独立的通道。</translation></message>
<message><source>{} belongs to the order {}.</source><translation>{} 属于工单 {}。</translation></message>
<message><source>{} belongs to the order {}: {}.</source><translation>{} 属于工单 {}：{}。</translation></message>
<message><source>{} has an RGB backlight, and the jig has no switches for its colours. Add gpio.colours to the jig.</source><translation>{} 为 RGB 背光，而治具没有颜色切换开关。请为治具添加 gpio.colours。</translation></message>
<message><source>{} has failed. Record its repair before it is tested again.</source><translation>{} 不合格。重测前请先记录维修。</translation></message>
<message><source>{} has had the {} {retest|retests} that QA allows. Scrap it, or have QA raise the limit.</source><translation>{} 已用完 QA 允许的 {} 次重测。请报废，或请 QA 提高上限。</translation></message>
<message><source>{} has no [sockets.{}].</source><translation>{} 中没有 [sockets.{}]。</translation></message>
<message><source>{} has passed already.</source><translation>{} 已经合格。</translation></message>
<message><source>{} is being tested now.</source><translation>{} 正在测试。</translation></message>
<message><source>{} is in the outgoing lot {}, and is dealt with there.</source><translation>{} 已编入出货批 {}，应在该批中处理。</translation></message>
<message><source>{} is not waiting for a repair: {}.</source><translation>{} 不在待修状态：{}。</translation></message>
<message><source>{} is scanned. Seat it, and start its socket.</source><translation>已扫描 {}。请放好，并启动其插座。</translation></message>
<message><source>{} of the socket {} could not be opened, so no other socket may use a shared instrument.</source><translation>插座 {1} 的 {0} 无法断开，因此其他插座不得使用共用仪器。</translation></message>
<message><source>{} passed {unit is|units are} in no lot yet.</source><translation>{} 件合格品尚未编批。</translation></message>
<message><source>{} sockets. Shown here: {}.</source><translation>共 {} 个插座。此处显示的是 {}。</translation></message>
<message><source>{} was scrapped.</source><translation>{} 已报废。</translation></message>
<message><source>{} {label|labels}, from {} to {}.</source><translation>{} 张标签，从 {} 到 {}。</translation></message>
<message><source>{}, outgoing lot {}</source><translation>{}，出货批 {}</translation></message>
<message><source>"{}" has no date. Write it like 2026-03-01 14:30.</source><translation>“{}”没有日期。请写成 2026-03-01 14:30 的形式。</translation></message>
<message><source>Passed with no round</source><translation>未做外观检验而合格</translation></message>
<message><source>{} has never failed a test, so it has no ticket.</source><translation>{} 从未测试不合格，因此没有维修单。</translation></message>
<message><source>It had passed, and fell out of its outgoing lot.</source><translation>它曾合格，后从出货批中剔除。</translation></message>
<message><source>Lot {} has come back already, as {}.</source><translation>批次 {} 已再提交，编号 {}。</translation></message>
<message><source>{} has gone back to its order, so its result here stands.</source><translation>{} 已退回其工单，因此它在本批的结果保持不变。</translation></message>
<message><source>{} is one key, and not a serial.</source><translation>{} 只是一个按键，不是序列号。</translation></message>
<message><source>The socket {} is stopped. {}. Check its jig before it goes on (lcdqc jig check).</source><translation>插座 {} 已停止。{}。请先检查其治具再继续（lcdqc jig check）。</translation></message>
<message><source>✗ {} to mend</source><translation>✗ {} 处待修正</translation></message>
<message><source>Count the empty places too.</source><translation>空位也要计入。</translation></message>
<message><source>{}: none here, so single</source><translation>{}：此处没有，改用一次</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; this method is never reduced</source><translation>5 批中拒收 2 批即加严；此方法从不放宽</translation></message>
<message><source>{} (Re {})</source><translation>{}（Re {}）</translation></message>
<message><source>No more units are needed.</source><translation>无需再抽取样品。</translation></message>
<message><source>A further stage of {} has {} {unit|units} left to test.</source><translation>追加阶段共 {} 件，还有 {} 件待测。</translation></message>
<message><source>To finish its sample, pull {} more {unit|units}.</source><translation>如要测完样本，请再抽取 {} 件。</translation></message>
<message><source>The lot is rejected. {}</source><translation>本批已拒收。{}</translation></message>
<message><source>{} {}.</source><translation>{}{}。</translation></message>
<message><source>Leave the rest in their places: a further stage may be needed.</source><translation>其余的请留在原位：可能还需要下一阶段。</translation></message>
<message><source>From unit {} on:</source><translation>自第 {} 件起：</translation></message>
<message><source>An Re in brackets is the count, over all the units inspected, that holds a lot for QA.</source><translation>括号内的 Re 针对全部已检样品，达到此数才会暂扣批次，交 QA 处理。</translation></message>
<message><source>Ac, Re and the defectives count all the stages so far.</source><translation>Ac、Re 和不合格品数均为各阶段的累计值。</translation></message>
<message><source>Share accepted</source><translation>接收比例</translation></message>
</context></TS>
