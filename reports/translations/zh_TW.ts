<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW">
<context><name>lcdqc</name>
<message><source>"{}" could mean {} or {}. Write it without a point.</source><translation>「{}」可能表示 {} 或 {}。請不要帶點號。</translation></message>
<message><source>"{}" does not name one qualification. lcdqc qualify list shows the ids.</source><translation>「{}」不對應唯一的認定。lcdqc qualify list 可列出編號。</translation></message>
<message><source>"{}" has no time of day that can be read. Write it like 2026-03-01 14:30.</source><translation>「{}」中沒有可讀取的時刻。請寫成 2026-03-01 14:30。</translation></message>
<message><source>"{}" has no unit. Use one of: {}.</source><translation>「{}」沒有單位。請使用：{}。</translation></message>
<message><source>"{}" has the wrong unit. Use one of: {}.</source><translation>「{}」的單位不對。請使用：{}。</translation></message>
<message><source>"{}" is a long number that a spreadsheet has rounded. Format the column as text, and export it again.</source><translation>「{}」是被試算表舍入的長數字。請把該欄設為文字後重新匯出。</translation></message>
<message><source>"{}" is a new supplier, with no history. If it is "{}", use that name, or have QA merge the two.</source><translation>「{}」是新供應商，沒有歷史記錄。若它就是「{}」，請使用該名稱，或請 QA 合併兩者。</translation></message>
<message><source>"{}" is already somebody's name or badge.</source><translation>「{}」已是他人的姓名或識別證。</translation></message>
<message><source>"{}" is neither a module nor one open lot.</source><translation>「{}」既不是模組，也不是某一個未完成的批次。</translation></message>
<message><source>"{}" is neither yes nor no.</source><translation>「{}」既不是 yes 也不是 no。</translation></message>
<message><source>"{}" is not a date. Write it like 2026-03-01.</source><translation>「{}」不是日期。請寫成 2026-03-01。</translation></message>
<message><source>"{}" is not a number.</source><translation>「{}」不是數字。</translation></message>
<message><source>"{}" is not one of: {}.</source><translation>「{}」不是以下之一：{}。</translation></message>
<message><source>"{}" is not two hexadecimal digits.</source><translation>“{}”不是兩位十六進位數。</translation></message>
<message><source>0 °C</source><translation>0 °C</translation></message>
<message><source>0.10–0.15 mm</source><translation>0.10–0.15 mm</translation></message>
<message><source>0.10–0.20 mm</source><translation>0.10–0.20 mm</translation></message>
<message><source>0.15–0.20 mm</source><translation>0.15–0.20 mm</translation></message>
<message><source>0.20–0.25 mm</source><translation>0.20–0.25 mm</translation></message>
<message><source>0.3–0.5 mm</source><translation>0.3–0.5 mm</translation></message>
<message><source>1.0–1.5 mm</source><translation>1.0–1.5 mm</translation></message>
<message><source>10 cycles of 30 min at 0 °C and 30 min at 50 °C</source><translation>0 °C 30 分鐘、50 °C 30 分鐘，共 10 個循環</translation></message>
<message><source>100 % inspection</source><translation>全數檢驗</translation></message>
<message><source>10–50 Hz, 5 g, 30 min along each of X, Y and Z</source><translation>10–50 Hz，5 g，X、Y、Z 方向各 30 分鐘</translation></message>
<message><source>16 writes from 10</source><translation>從 10 寫入 16 次</translation></message>
<message><source>2 of the last {} lots were rejected</source><translation>最近 {} 批中有 2 批被拒收</translation></message>
<message><source>2 {} {} apart; they must be at least {} apart</source><translation>2 個{}相距 {}；間距不得小於 {}</translation></message>
<message><source>2 {} {} apart; they must be more than {} apart</source><translation>2 個{}相距 {}；間距必須大於 {}</translation></message>
<message><source>20 cycles of 60 min at −20 °C and 60 min at 70 °C</source><translation>−20 °C 60 分鐘、70 °C 60 分鐘，共 20 個循環</translation></message>
<message><source>4-bit mode does not work. {}</source><translation>4 位元模式不工作。{}</translation></message>
<message><source>40 °C, 90 % RH</source><translation>40 °C, 90 % RH</translation></message>
<message><source>5 lots in a row were accepted on tightened inspection</source><translation>加嚴檢驗時連續 5 批被允收</translation></message>
<message><source>5 lots were rejected on tightened inspection</source><translation>加嚴檢驗時累計 5 批被拒收</translation></message>
<message><source>5 × ±8 kV in air and 5 × ±4 kV in contact, 150 pF, 330 Ω</source><translation>空氣放電 ±8 kV 和接觸放電 ±4 kV 各 5 次，150 pF，330 Ω</translation></message>
<message><source>50 °C</source><translation>50 °C</translation></message>
<message><source>50 °C, 90 % RH</source><translation>50 °C, 90 % RH</translation></message>
<message><source>6 lots in a row rising or falling</source><translation>連續 6 批上升或下降</translation></message>
<message><source>60 °C</source><translation>60 °C</translation></message>
<message><source>70 °C</source><translation>70 °C</translation></message>
<message><source>8 lots in a row on one side of the centre</source><translation>連續 8 批位於中心線同一側</translation></message>
<message><source>80 °C</source><translation>80 °C</translation></message>
<message><source>A .jsonl file holds OpenHTF test records.</source><translation>.jsonl 檔案儲存 OpenHTF 測試記錄。</translation></message>
<message><source>A PIN is 4 to 64 digits.</source><translation>PIN 為 4 至 64 位數字。</translation></message>
<message><source>A backlight beyond its limit</source><translation>背光超出限值</translation></message>
<message><source>A dead LED</source><translation>一顆 LED 不亮</translation></message>
<message><source>A dead dot</source><translation>一個點不亮</translation></message>
<message><source>A discontinued supplier resumes on tightened inspection.</source><translation>被暫停檢驗的供應商以加嚴檢驗恢復。</translation></message>
<message><source>A missing row of dots</source><translation>缺一列點</translation></message>
<message><source>A module answers in the socket. Take it out</source><translation>插座中有模組應答。請取出</translation></message>
<message><source>A record was inserted before the first, as number {}</source><translation>第一條記錄之前被插入一條記錄，編號為 {}</translation></message>
<message><source>A scan cannot answer here, and was ignored.</source><translation>此處不能用掃描作答，已忽略。</translation></message>
<message><source>A starting severity can be set only before the first lot is decided.</source><translation>初始嚴格度只能在第一批判定之前設定。</translation></message>
<message><source>A worksheet holds {} rows. Export a shorter period, or use CSV.</source><translation>一張工作表最多 {} 列。請縮短匯出期間，或使用 CSV。</translation></message>
<message><source>A wrong character</source><translation>一個字元錯誤</translation></message>
<message><source>ABORTED</source><translation>已中止</translation></message>
<message><source>ACCEPTED</source><translation>允收</translation></message>
<message><source>Approved {}.</source><translation>已批准 {}。</translation></message>
<message><source>AQLs, with spaces between</source><translation>AQL（以空格分隔）</translation></message>
<message><source>Abort</source><translation>中止</translation></message>
<message><source>Above AQL 10, lcdqc has single plans only.</source><translation>AQL 大於 10 時，lcdqc 只有單次抽樣方案。</translation></message>
<message><source>Accepted</source><translation>允收</translation></message>
<message><source>Limiting quality (Pa 10 %)</source><translation>極限品質（Pa 10 %）</translation></message>
<message><source>Action</source><translation>操作</translation></message>
<message><source>Actions</source><translation>操作記錄</translation></message>
<message><source>Add a person</source><translation>新增人員</translation></message>
<message><source>Add a photo</source><translation>新增照片</translation></message>
<message><source>Add finding</source><translation>新增記錄</translation></message>
<message><source>Add from a file</source><translation>從檔案新增</translation></message>
<message><source>Added as {}.</source><translation>已新增為 {}。</translation></message>
<message><source>Address at power-on</source><translation>上電時的位址</translation></message>
<message><source>Address hold</source><translation>位址保持時間</translation></message>
<message><source>Address set-up</source><translation>位址建立時間</translation></message>
<message><source>addressed as one line</source><translation>按單行定址</translation></message>
<message><source>Adjust the jig's contrast setting.</source><translation>請調整治具的對比度設定。</translation></message>
<message><source>After</source><translation>試驗後</translation></message>
<message><source>After {}, the busy flag and address read {} instead of {}</source><translation>{}之後，忙旗標和位址讀為 {}，而應為 {}</translation></message>
<message><source>After {}, {} {} reads {} instead of {}</source><translation>{}之後，{} {} 讀為 {}，而應為 {}</translation></message>
<message><source>All dots off</source><translation>全滅</translation></message>
<message><source>All dots on</source><translation>全亮</translation></message>
<message><source>All wrong</source><translation>全部有誤</translation></message>
<message><source>Also received as {}</source><translation>也已作為 {} 收貨</translation></message>
<message><source>Also reduced</source><translation>同時顯示減量</translation></message>
<message><source>Also tightened</source><translation>同時顯示加嚴</translation></message>
<message><source>Also zero-acceptance</source><translation>同時顯示零缺陷</translation></message>
<message><source>Altered</source><translation>已被改動</translation></message>
<message><source>Ambient temperature</source><translation>環境溫度</translation></message>
<message><source>An empty socket</source><translation>空插座</translation></message>
<message><source>an OLED module</source><translation>OLED 模組</translation></message>
<message><source>An open VSS or VDD pin on a jig with no IDD meter, since the module runs off its inputs.</source><translation>治具沒有 IDD 儀表時的 VSS 或 VDD 接腳開路，因為模組可由輸入端供電。</translation></message>
<message><source>Another fault…</source><translation>其他故障…</translation></message>
<message><source>Another program has it locked. Close that and try again.</source><translation>它被另一個程式鎖定。請關閉該程式後重試。</translation></message>
<message><source>None allowed</source><translation>不允許</translation></message>
<message><source>any other size</source><translation>其他尺寸</translation></message>
<message><source>Anything on the glass that the operator overlooks: the simulated observer misses nothing.</source><translation>操作員漏看的螢幕缺陷：模擬觀察者不會漏看。</translation></message>
<message><source>Attempt voided</source><translation>測試作廢</translation></message>
<message><source>Attempts set aside</source><translation>不計入的測試</translation></message>
<message><source>Auto-advance: off</source><translation>自動切換：關</translation></message>
<message><source>Auto-advance: on</source><translation>自動切換：開</translation></message>
<message><source>Average sample number, for lots from a process.</source><translation>平均樣本量，針對同一過程的連續批。</translation></message>
<message><source>Back</source><translation>返回</translation></message>
<message><source>Back up the records</source><translation>備份記錄</translation></message>
<message><source>Backlight</source><translation>背光</translation></message>
<message><source>Backlight current IF</source><translation>背光電流 IF</translation></message>
<message><source>Backlight current when warm</source><translation>發熱後的背光電流</translation></message>
<message><source>Backlight current, absolute maximum</source><translation>背光電流絕對最大額定值</translation></message>
<message><source>Backlight drift by lot</source><translation>各批背光漂移</translation></message>
<message><source>Backlight in reverse</source><translation>背光逆向</translation></message>
<message><source>Backlight measurement waived</source><translation>免測背光</translation></message>
<message><source>Backlight power</source><translation>背光功率</translation></message>
<message><source>Backlight power, absolute maximum</source><translation>背光功率絕對最大額定值</translation></message>
<message><source>Backlight reverse current</source><translation>背光逆向電流</translation></message>
<message><source>Backlight voltage VF</source><translation>背光電壓 VF</translation></message>
<message><source>Backlight voltage when warm</source><translation>發熱後的背光電壓</translation></message>
<message><source>Backlight when warm</source><translation>發熱後的背光</translation></message>
<message><source>Badge (optional)</source><translation>識別證（選填）</translation></message>
<message><source>Before</source><translation>試驗前</translation></message>
<message><source>Blink</source><translation>閃爍</translation></message>
<message><source>blue</source><translation>藍色</translation></message>
<message><source>Board and connector</source><translation>電路板與聯結器</translation></message>
<message><source>Bus at highest VDD</source><translation>最高 VDD 下的匯流排</translation></message>
<message><source>Bus at lowest VDD</source><translation>最低 VDD 下的匯流排</translation></message>
<message><source>Bus timing and logic levels that only just miss the datasheet: the jig stays well inside both.</source><translation>僅略超出規格書的匯流排時序和邏輯準位：治具在兩方面都留有很大餘量。</translation></message>
<message><source>Busy flag and address</source><translation>忙旗標與位址</translation></message>
<message><source>By</source><translation>經辦</translation></message>
<message><source>CGRAM's addresses are 00 to 3F.</source><translation>CGRAM 的位址為 00 至 3F。</translation></message>
<message><source>CGRAM's top three bits, address wraps other than 27 to 40, and the pull-ups: good controllers differ in them.</source><translation>CGRAM 的高三位、27 到 40 以外的位址迴繞以及上拉：合格的控制器在這些方面各不相同。</translation></message>
<message><source>Calibration due</source><translation>校正到期日</translation></message>
<message><source>Came out</source><translation>取出時間</translation></message>
<message><source>can never apply, since the band before it takes those sizes. Put the smaller first.</source><translation>永遠不會適用，因為前一個區間已包含這些尺寸。請將較小的放在前面。</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Cancel the lot</source><translation>取消本批</translation></message>
<message><source>Cancelled</source><translation>已取消</translation></message>
<message><source>Cancelled by QA</source><translation>已由 QA 取消</translation></message>
<message><source>cannot stand beside vop, which is VDD − V0. Keep one.</source><translation>不能與 vop（即 VDD − V0）並存。請只保留一個。</translation></message>
<message><source>Cannot start the process that guards the jig: {}.</source><translation>無法啟動保護治具的程序：{}。</translation></message>
<message><source>Cells not blank at power-on</source><translation>上電時非空白的單元數</translation></message>
<message><source>Probability of acceptance</source><translation>允收機率</translation></message>
<message><source>Probability of acceptance, %</source><translation>允收機率，%</translation></message>
<message><source>Character set</source><translation>字符集</translation></message>
<message><source>Character {} has a wrong pattern</source><translation>字元 {}（十六進位制）圖形錯誤</translation></message>
<message><source>Characters in a row</source><translation>每行字元數</translation></message>
<message><source>Characters of {}</source><translation>{} 的字元</translation></message>
<message><source>Characters, {} of {}</source><translation>字元，第 {} 頁，共 {} 頁</translation></message>
<message><source>Check of the jig {}</source><translation>治具 {} 點檢</translation></message>
<message><source>Check that a driver seats in every screw.</source><translation>確認螺絲起子能卡入每顆螺絲。</translation></message>
<message><source>Check that every screw is there and tight.</source><translation>確認每顆螺絲都在且已擰緊。</translation></message>
<message><source>Check that the coating covers all the ITO tracks on the glass.</source><translation>確認塗層完全覆蓋玻璃上的 ITO 線路。</translation></message>
<message><source>Check that the file and its folder can be written.</source><translation>請確認該檔案及其資料夾可以寫入。</translation></message>
<message><source>Check that the marking on each part can be read.</source><translation>確認每個元件上的標識可以辨認。</translation></message>
<message><source>Check that the protective film covers all of the glass.</source><translation>確認保護膜完全覆蓋玻璃。</translation></message>
<message><source>Check the jig</source><translation>治具點檢</translation></message>
<message><source>Check the logic supply and its leads.</source><translation>請檢查邏輯電源及引線。</translation></message>
<message><source>Checked</source><translation>已檢查</translation></message>
<message><source>Checkerboard</source><translation>棋盤格</translation></message>
<message><source>Checkerboards</source><translation>棋盤格</translation></message>
<message><source>Choose</source><translation>選擇</translation></message>
<message><source>Class</source><translation>等級</translation></message>
<message><source>Clear</source><translation>清屏</translation></message>
<message><source>Clear and Home time</source><translation>清除畫面與歸位時間</translation></message>
<message><source>Clear changes CGRAM {}</source><translation>清除畫面改變了 CGRAM {}</translation></message>
<message><source>Clear display</source><translation>清除畫面</translation></message>
<message><source>Clear time</source><translation>清除畫面時間</translation></message>
<message><source>Colour x</source><translation>色座標 x</translation></message>
<message><source>Colour y</source><translation>色座標 y</translation></message>
<message><source>Compare every character with the datasheet's table before this font is approved. Units will be failed by it.</source><translation>批准此字型檔前，請將每個字元與規格書的字元表核對。樣品將依據它判定不合格。</translation></message>
<message><source>Compare plans</source><translation>比較抽樣方案</translation></message>
<message><source>Compare the parts with a good board: none missing, extra, different or turned round.</source><translation>與良品板比對元件：不得缺件、多件、錯件或反向。</translation></message>
<message><source>Compare the types for at most 3 AQLs at a time.</source><translation>每次最多比較 3 個 AQL 的方案類型。</translation></message>
<message><source>Conditions</source><translation>條件</translation></message>
<message><source>Conditions, as entered</source><translation>錄入的條件</translation></message>
<message><source>Confirm the unit</source><translation>確認樣品</translation></message>
<message><source>Connector</source><translation>聯結器</translation></message>
<message><source>Construction</source><translation>結構</translation></message>
<message><source>Contrast range</source><translation>對比度範圍</translation></message>
<message><source>Controller</source><translation>控制器</translation></message>
<message><source>Corrective action</source><translation>矯正措施</translation></message>
<message><source>Cosmetic criteria</source><translation>外觀判定專案</translation></message>
<message><source>Cosmetic criteria ({})</source><translation>外觀判定標準（{}）</translation></message>
<message><source>Cosmetic inspection</source><translation>外觀檢驗</translation></message>
<message><source>Count the units in packing order, and note each one's number. The station asks for them in random order.</source><translation>按包裝順序清點，並記下每件的順位。工作站會以隨機順序要求取樣。</translation></message>
<message><source>Criteria</source><translation>判定專案</translation></message>
<message><source>Criterion</source><translation>判定項目</translation></message>
<message><source>Critical</source><translation>致命</translation></message>
<message><source>Current</source><translation>電流</translation></message>
<message><source>Cursor</source><translation>游標</translation></message>
<message><source>Cursor shift</source><translation>游標移位</translation></message>
<message><source>DDRAM's addresses are 00 to 27 and 40 to 67.</source><translation>DDRAM 的位址為 00 至 27 和 40 至 67。</translation></message>
<message><source>Damp heat</source><translation>溼熱</translation></message>
<message><source>Data hold</source><translation>資料保持時間</translation></message>
<message><source>Data set-up</source><translation>資料建立時間</translation></message>
<message><source>Date code</source><translation>日期代碼</translation></message>
<message><source>Decided</source><translation>判定</translation></message>
<message><source>Scope: {}. Only decided first submissions count.</source><translation>範圍：{}。僅統計已判定的初次提交批。</translation></message>
<message><source>Decimal commas in CSV</source><translation>CSV 用逗號作小數點</translation></message>
<message><source>Decision rule</source><translation>判定規則</translation></message>
<message><source>Defective</source><translation>不合格品</translation></message>
<message><source>Defective ppm (95 % interval)</source><translation>不合格 ppm（95 % 區間）</translation></message>
<message><source>Defective, %</source><translation>不合格率，%</translation></message>
<message><source>Defects</source><translation>缺陷</translation></message>
<message><source>Defects by frequency</source><translation>缺陷頻次</translation></message>
<message><source>Defects found</source><translation>發現的缺陷</translation></message>
<message><source>Depth</source><translation>厚度</translation></message>
<message><source>Derating</source><translation>每度降額</translation></message>
<message><source>Description</source><translation>說明</translation></message>
<message><source>Did you mean "{}"?</source><translation>是否指「{}」？</translation></message>
<message><source>Disable the account</source><translation>停用帳戶</translation></message>
<message><source>Display</source><translation>顯示</translation></message>
<message><source>Display shift</source><translation>顯示移位</translation></message>
<message><source>Disposition</source><translation>處置</translation></message>
<message><source>Do the dots alternate, all over the glass?</source><translation>整個螢幕上的點都交替亮滅嗎？</translation></message>
<message><source>Does an underline step back and forth?</source><translation>下劃線是否來回移動？</translation></message>
<message><source>Does one whole character blink?</source><translation>是否有一整個字元在閃爍？</translation></message>
<message><source>Does the diamond step left and right as shown?</source><translation>菱形是否如圖左右移動？</translation></message>
<message><source>Done</source><translation>完成</translation></message>
<message><source>Dot</source><translation>點</translation></message>
<message><source>Dot column {} is open: check the zebra strips</source><translation>第 {} 點欄開路：請檢查導電膠條</translation></message>
<message><source>Dot columns {} and {} are shorted</source><translation>第 {} 與第 {} 點欄短路</translation></message>
<message><source>Dot pitch</source><translation>點距</translation></message>
<message><source>Dot row {} is open: check the zebra strips</source><translation>第 {} 點列開路：請檢查導電膠條</translation></message>
<message><source>Dot rows {} and {} are shorted</source><translation>第 {} 與第 {} 點列短路</translation></message>
<message><source>Dot {} ({}) is stuck off</source><translation>點 {}（{}）常滅</translation></message>
<message><source>Dot {} ({}) is stuck on</source><translation>點 {}（{}）常亮</translation></message>
<message><source>Drift</source><translation>漂移</translation></message>
<message><source>Drive</source><translation>驅動條件</translation></message>
<message><source>Drop, packed</source><translation>跌落（帶包裝）</translation></message>
<message><source>E cycle</source><translation>E 週期</translation></message>
<message><source>E pulse</source><translation>E 脈寬</translation></message>
<message><source>ERROR</source><translation>出錯</translation></message>
<message><source>Electrostatic discharge</source><translation>靜電放電</translation></message>
<message><source>Empty jig</source><translation>空治具</translation></message>
<message><source>Entered by</source><translation>錄入人</translation></message>
<message><source>Entry mode</source><translation>輸入方式</translation></message>
<message><source>Every unit and attempt</source><translation>全部樣品與測試</translation></message>
<message><source>Execution time</source><translation>執行時間</translation></message>
<message><source>Expected</source><translation>應顯示</translation></message>
<message><source>Export</source><translation>匯出</translation></message>
<message><source>FAIL</source><translation>不合格</translation></message>
<message><source>Failed</source><translation>不合格</translation></message>
<message><source>Fault</source><translation>故障</translation></message>
<message><source>Faults can be given only to the simulated jig.</source><translation>只能給模擬治具設定故障。</translation></message>
<message><source>Faults that need heat or vibration, RAM that holds for 0.1 s and then forgets, and a contact that never lapses while it is watched.</source><translation>需要高溫或振動才出現的故障、保持 0.1 s 之後才遺失資料的 RAM，以及觀察期間從未斷開的接觸點。</translation></message>
<message><source>Findings</source><translation>外觀記錄</translation></message>
<message><source>Findings kept for the next attempt: {}</source><translation>留待下次測試的外觀記錄：{}</translation></message>
<message><source>Findings on the module's outline and viewing area, to scale. Filled: part of a defect, with its sample position. Hollow: within the limits.</source><translation>按比例標在模組外形和可視區上的外觀記錄。實心：構成缺陷，附樣品順位。空心：在限值以內。</translation></message>
<message><source>Findings: {}</source><translation>外觀記錄：{}</translation></message>
<message><source>Finish the sample</source><translation>測完樣本</translation></message>
<message><source>First day, such as 2026-01-31</source><translation>起始日，如 2026-01-31</translation></message>
<message><source>First pull</source><translation>首次抽取</translation></message>
<message><source>First-pass yield</source><translation>一次合格率</translation></message>
<message><source>First-pass yield: {} of {}.</source><translation>一次合格率：{1} 件中 {0} 件。</translation></message>
<message><source>For QA</source><translation>請 QA 注意</translation></message>
<message><source>For a supplier whose history is on paper.</source><translation>用於歷史記錄在紙面上的供應商。</translation></message>
<message><source>For an open lot that was opened by mistake.</source><translation>用於誤開且尚未判定的批次。</translation></message>
<message><source>Found in the jig: {}. Inspect the unit all the same.</source><translation>治具發現：{}。仍請檢驗該樣品的外觀。</translation></message>
<message><source>Frame</source><translation>鐵框</translation></message>
<message><source>From 80 cm onto 1 corner, 3 edges and 6 faces</source><translation>高度 80 cm，1 角 3 稜 6 面</translation></message>
<message><source>From the left, mm</source><translation>距左邊，mm</translation></message>
<message><source>From the top, mm</source><translation>距上邊，mm</translation></message>
<message><source>Function set</source><translation>功能設定</translation></message>
<message><source>GPIO failed on {}: {}. Check the jig's connection and the jig file.</source><translation>{} 上的 GPIO 出錯：{}。請檢查治具連線和治具檔案。</translation></message>
<message><source>GPIO line {} ({}) is held by "{}". Stop that program or driver, or use another line.</source><translation>GPIO 線路 {}（{}）被「{}」佔用。請停止該程式或驅動，或改用其他線路。</translation></message>
<message><source>Give up this result</source><translation>放棄此結果</translation></message>
<message><source>Glass</source><translation>玻璃</translation></message>
<message><source>Glass and backlight</source><translation>玻璃與背光</translation></message>
<message><source>green</source><translation>綠色</translation></message>
<message><source>Grey dashes: the centre and the control limits. Large red dots: signals.</source><translation>灰色虛線：中心線和管制界限。大紅點：異常訊號。</translation></message>
<message><source>HOLD</source><translation>待判</translation></message>
<message><source>Hand readings</source><translation>手測讀數</translation></message>
<message><source>Height</source><translation>高度</translation></message>
<message><source>High temperature, operating</source><translation>高溫工作</translation></message>
<message><source>High temperature, storage</source><translation>高溫存放</translation></message>
<message><source>Highest</source><translation>最高</translation></message>
<message><source>History</source><translation>歷史</translation></message>
<message><source>History of the whole plant</source><translation>全廠歷史</translation></message>
<message><source>Home time</source><translation>歸位時間</translation></message>
<message><source>Hours</source><translation>小時</translation></message>
<message><source>Identity</source><translation>標識</translation></message>
<message><source>If it has been reworked, declare it a resubmission.</source><translation>若已返工，請聲明為再提交批。</translation></message>
<message><source>Ignored if</source><translation>忽略條件</translation></message>
<message><source>Ignored if {}</source><translation>若{}則忽略不計</translation></message>
<message><source>Import a list</source><translation>匯入清單</translation></message>
<message><source>Import a receiving list</source><translation>匯入收貨清單</translation></message>
<message><source>In all</source><translation>累計</translation></message>
<message><source>In lot</source><translation>批內順位</translation></message>
<message><source>In reverse the backlight draws all {} that the source allows</source><translation>反向時背光耗盡了電源允許的 {}</translation></message>
<message><source>In the chamber</source><translation>在試驗箱中</translation></message>
<message><source>Incoming inspection of lot {}</source><translation>批次 {} 進料檢驗報告</translation></message>
<message><source>Incomplete</source><translation>未完成</translation></message>
<message><source>Inspected</source><translation>已檢</translation></message>
<message><source>Inspected by</source><translation>檢驗員</translation></message>
<message><source>Instruction times</source><translation>指令時間</translation></message>
<message><source>Instrument</source><translation>儀器</translation></message>
<message><source>Instrument {} ({}): {}. Check that it is on and connected.</source><translation>儀器 {}（{}）：{}。請確認它已開機並連線。</translation></message>
<message><source>Instruments and calibration</source><translation>儀器與校正</translation></message>
<message><source>Intact</source><translation>完好</translation></message>
<message><source>Intermittent contact on {}. Seen only once: {}</source><translation>{} 間歇性接觸不良。僅出現一次：{}</translation></message>
<message><source>Intermittent contact on {}: the failure does not repeat in the same way</source><translation>{} 間歇性接觸不良：故障不以同樣方式重現</translation></message>
<message><source>Inverse checkerboard</source><translation>反相棋盤格</translation></message>
<message><source>Irregular production</source><translation>生產不穩定</translation></message>
<message><source>Is every character exactly as shown?</source><translation>每個字元都與圖示完全一致嗎？</translation></message>
<message><source>Is every character the one shown? Its shape may differ.</source><translation>每個字元都與所示相同嗎？字形可以不同。</translation></message>
<message><source>Is every dot off, and the backlight even?</source><translation>每個點都熄滅、背光均勻嗎？</translation></message>
<message><source>Is every dot off?</source><translation>每個點都熄滅了嗎？</translation></message>
<message><source>Is every dot on, and the backlight even?</source><translation>每個點都點亮、背光均勻嗎？</translation></message>
<message><source>is shorter than the pulse of {} within it. Correct one of them.</source><translation>短於其中 {} 的脈衝。請更正其中之一。</translation></message>
<message><source>Is the pattern clear at both the pale and the dark setting?</source><translation>在偏淡和偏濃兩種設定下，圖案都清晰嗎？</translation></message>
<message><source>It does not count. Keep it, and test it again.</source><translation>本次不計入。請留下它並重測。</translation></message>
<message><source>It failed in the jig ({}). Only its visual inspection is left.</source><translation>它在治具上不合格（{}）。只剩外觀檢驗。</translation></message>
<message><source>It is damaged. Keep it, and restore a backup.</source><translation>它已損壞。請保留它，並恢復備份。</translation></message>
<message><source>It is not an lcdqc database, and was left as it is.</source><translation>它不是 lcdqc 資料庫，未作改動。</translation></message>
<message><source>It is right</source><translation>其實正確</translation></message>
<message><source>Its encoding, if it is not Unicode</source><translation>檔案編碼（若不是 Unicode）</translation></message>
<message><source>JIG ERROR</source><translation>治具出錯</translation></message>
<message><source>Jig</source><translation>治具</translation></message>
<message><source>Judged as the kind of spot that it looks like</source><translation>按與其相似的點狀缺陷判定</translation></message>
<message><source>Keep</source><translation>確定</translation></message>
<message><source>Keep it on DC mA. Put its red lead on VDD, and its black through a 1 kΩ resistor to VSS.</source><translation>保持直流 mA 檔。紅色測試棒接 VDD，黑色測試棒經 1 kΩ 電阻接 VSS。</translation></message>
<message><source>Keep it on DC µA. Change the resistor for one of 22 kΩ.</source><translation>保持直流 µA 檔。把電阻換成 22 kΩ。</translation></message>
<message><source>Keep this file as it is, and compare it with a backup.</source><translation>請保持此檔案原樣，並與備份比對。</translation></message>
<message><source>Keep this unit apart: it belongs to a reliability test, not to a lot.</source><translation>請單獨存放此樣品：它屬於可靠性試驗，不屬於任何批次。</translation></message>
<message><source>LCD drive VOP</source><translation>LCD 驅動電壓 VOP</translation></message>
<message><source>LCD module inspection</source><translation>LCD 模組檢驗</translation></message>
<message><source>Known controller</source><translation>已知控制器</translation></message>
<message><source>Label</source><translation>標籤</translation></message>
<message><source>Last day</source><translation>截止日</translation></message>
<message><source>Last good check</source><translation>上次點檢合格</translation></message>
<message><source>Level</source><translation>檢驗水平</translation></message>
<message><source>Light</source><translation>光學</translation></message>
<message><source>Light measured on the bare backlight</source><translation>光學讀數測自裸背光</translation></message>
<message><source>Light sensor</source><translation>光感測器</translation></message>
<message><source>Light the glass</source><translation>點亮螢幕</translation></message>
<message><source>Limit</source><translation>限值</translation></message>
<message><source>Limits</source><translation>限值</translation></message>
<message><source>Logic</source><translation>邏輯電源</translation></message>
<message><source>Logic current</source><translation>邏輯電流</translation></message>
<message><source>Logic current IDD</source><translation>邏輯電流 IDD</translation></message>
<message><source>Logic supply VDD</source><translation>邏輯電壓 VDD</translation></message>
<message><source>Logic with the light on</source><translation>背光點亮時的邏輯</translation></message>
<message><source>Longest ordinary instruction</source><translation>最長的一般指令</translation></message>
<message><source>Look all round the frame for cracks and breaks.</source><translation>查看鐵框四周有無裂紋和斷裂。</translation></message>
<message><source>Look along the frame for dents and pricks.</source><translation>沿鐵框查看凹痕和刺傷。</translation></message>
<message><source>Look along the frame for scratches.</source><translation>沿鐵框查看刮傷。</translation></message>
<message><source>Look for breaks in the heat seal's conductors.</source><translation>查看斑馬紙的導線有無斷裂。</translation></message>
<message><source>Look for clear specks in the glass and bubbles under the polariser.</source><translation>查看玻璃內的透亮斑點和偏光片下的氣泡。</translation></message>
<message><source>Look for copper that has peeled off the board into the viewing area.</source><translation>查看有無從電路板剝落到可視區內的銅箔。</translation></message>
<message><source>Look for dark specks in the glass and pricks in the polariser.</source><translation>查看玻璃內的黑色斑點和偏光片上的刺傷。</translation></message>
<message><source>Look for holes in the flat cable, and whether a conductor shows.</source><translation>查看排線有無破孔，導體是否外露。</translation></message>
<message><source>Look for holes in the heat seal.</source><translation>查看斑馬紙有無破孔。</translation></message>
<message><source>Look for lumps in the flat cable's solder joints.</source><translation>查看排線焊點有無凸起。</translation></message>
<message><source>Look for rust on the frame and its tabs.</source><translation>查看鐵框及其固定腳有無鏽跡。</translation></message>
<message><source>Look for rust on the screws.</source><translation>查看螺絲有無鏽跡。</translation></message>
<message><source>Look from 30 cm, in normal light, no more than 45° from straight on.</source><translation>在正常光線下，距離 30 cm，偏離正面不超過 45° 觀察。</translation></message>
<message><source>Looks like</source><translation>類似於</translation></message>
<message><source>Lost PIN</source><translation>忘記 PIN</translation></message>
<message><source>Lot</source><translation>批次</translation></message>
<message><source>Lot {}</source><translation>批次 {}</translation></message>
<message><source>Lot {} cannot come back, because its disposition is "{}".</source><translation>批次 {} 的處置是「{}」，不能再提交。</translation></message>
<message><source>Lot {} from {} was already received, as {} ({}). {}</source><translation>{1} 的批號 {0} 已收貨，編號 {2}（{3}）。{4}</translation></message>
<message><source>Lot {} had only {} units. Give the further ones a lot number of their own.</source><translation>批次 {} 只有 {} 件。多出的部分請使用單獨的批號。</translation></message>
<message><source>Lot {} has its disposition, so its sample stands.</source><translation>批次 {} 已處置，其樣本不能再更改。</translation></message>
<message><source>Lot {} has no attempt {}.</source><translation>批次 {} 沒有第 {} 次測試。</translation></message>
<message><source>Lot {} is cancelled, and can no longer change.</source><translation>批次 {} 已取消，不能再更改。</translation></message>
<message><source>Lot {} is decided, and only an open lot can be cancelled. If its results are wrong, void them and test those units again.</source><translation>批次 {} 已判定，只有未判定的批次才能取消。若結果有誤，請作廢後重測那些樣品。</translation></message>
<message><source>Lot {} is not rejected.</source><translation>批次 {} 未被拒收。</translation></message>
<message><source>Lot {} is rejected. Decide what happens to it before signing it off.</source><translation>批次 {} 已拒收。請先決定處置方式再簽核。</translation></message>
<message><source>Lot {} is signed off, and can no longer change.</source><translation>批次 {} 已簽核，不能再更改。</translation></message>
<message><source>Lot {} still has {} {unit|units} to test.</source><translation>批次 {} 還有 {} 件待測。</translation></message>
<message><source>Lot {} · digest {}</source><translation>批次 {} · 摘要 {}</translation></message>
<message><source>Lot, in the order decided</source><translation>批次（按判定順序）</translation></message>
<message><source>Lot: {}</source><translation>本批：{}</translation></message>
<message><source>Lots accepted</source><translation>允收批數</translation></message>
<message><source>Low temperature, operating</source><translation>低溫工作</translation></message>
<message><source>Low temperature, storage</source><translation>低溫存放</translation></message>
<message><source>Lowest</source><translation>最低</translation></message>
<message><source>Luminance</source><translation>亮度</translation></message>
<message><source>Luminance and colour</source><translation>亮度與色度</translation></message>
<message><source>MIL-STD-105E has no AQL of {}. Use one of: {}.</source><translation>MIL-STD-105E 沒有 AQL {}。請使用：{}。</translation></message>
<message><source>MIL-STD-105E, level {}, code letter {}</source><translation>MIL-STD-105E，檢驗水平 {}，樣本量字碼 {}</translation></message>
<message><source>Major</source><translation>主要</translation></message>
<message><source>Marginal</source><translation>臨界</translation></message>
<message><source>max</source><translation>最大值</translation></message>
<message><source>measured over the last {} {lot|lots} ({})</source><translation>按最近 {} 批實測（{}）</translation></message>
<message><source>Mean, {}</source><translation>均值，{}</translation></message>
<message><source>Measure how far the dot matrix is turned (θ). For a segment, measure its designed width B and the width A that is left.</source><translation>測量點陣的偏轉角（θ）。對於筆段，測量設計寬度 B 和剩餘寬度 A。</translation></message>
<message><source>Measure how much (X) of the terminal's length Z is on the pad, and how much (Y) of the part's width D hangs over.</source><translation>測量端子長度 Z 中位於焊墊上的部分（X），以及元件寬度 D 中懸出的部分（Y）。</translation></message>
<message><source>Measure how much (Y) of the part's width D hangs over the pad.</source><translation>測量元件寬度 D 中懸出焊墊的部分（Y）。</translation></message>
<message><source>Measure the angle θ between the solder fillet and the pad.</source><translation>測量焊錫弧面與焊墊的夾角 θ。</translation></message>
<message><source>Measure the angle θ by which the flat cable is out of square.</source><translation>測量排線的歪斜角 θ。</translation></message>
<message><source>Measure the offset X along a contact of length Z, and the offset Y across its width D.</source><translation>測量沿觸點長度 Z 方向的偏移 X，以及沿寬度 D 方向的偏移 Y。</translation></message>
<message><source>Measured</source><translation>測量值</translation></message>
<message><source>Merge names</source><translation>合併名稱</translation></message>
<message><source>Minor</source><translation>次要</translation></message>
<message><source>Minutes for a unit</source><translation>每件用時（分鐘）</translation></message>
<message><source>Minutes saved</source><translation>節省分鐘數</translation></message>
<message><source>Model</source><translation>型號</translation></message>
<message><source>Module</source><translation>模組</translation></message>
<message><source>Module (empty for all)</source><translation>模組（留空為全部）</translation></message>
<message><source>Module specs</source><translation>模組規格</translation></message>
<message><source>Month</source><translation>月份</translation></message>
<message><source>Must be at least {} apart</source><translation>間距不得小於 {}</translation></message>
<message><source>Must be more than {} apart</source><translation>間距必須大於 {}</translation></message>
<message><source>NOT TESTED</source><translation>未測試</translation></message>
<message><source>Name</source><translation>姓名</translation></message>
<message><source>Name of the jig's adapter, if it has its own</source><translation>治具轉接板的名稱（如有專用名稱）</translation></message>
<message><source>Name or badge</source><translation>姓名或識別證</translation></message>
<message><source>New PIN</source><translation>新 PIN</translation></message>
<message><source>Next page</source><translation>下一頁</translation></message>
<message><source>Next stage</source><translation>進入下一階段</translation></message>
<message><source>Next switch</source><translation>下一次轉移</translation></message>
<message><source>Next unit</source><translation>下一件</translation></message>
<message><source>no font file</source><translation>無字型檔檔案</translation></message>
<message><source>no limit is set on gaps between deliveries</source><translation>未設交貨間隔上限</translation></message>
<message><source>No font was learnt. Seat a unit that is known to be good. {}</source><translation>未學習到字型檔。請放入已知良好的樣品。{}</translation></message>
<message><source>No font was learnt: the camera is unsure of some dots. Wipe the glass, and set the camera up again.</source><translation>未學習到字型檔：攝影機無法確定某些點。請擦拭玻璃並重新設定攝影機。</translation></message>
<message><source>No GPIO chip has the label {}. This computer has: {}. Correct the jig file.</source><translation>沒有標籤為 {} 的 GPIO 晶片。本機有：{}。請更正治具檔案。</translation></message>
<message><source>No backup was made, because the copy does not verify: {}. Run lcdqc db verify, and keep the older backups.</source><translation>副本未通過校驗，因此沒有備份：{}。請執行 lcdqc db verify，並保留較早的備份。</translation></message>
<message><source>No class is discontinued.</source><translation>沒有被暫停檢驗的等級。</translation></message>
<message><source>No class is on reduced inspection.</source><translation>沒有處於減量檢驗的等級。</translation></message>
<message><source>No findings</source><translation>沒有外觀記錄</translation></message>
<message><source>No lots.</source><translation>沒有批次。</translation></message>
<message><source>No module found: nothing in the socket draws current or answers. Seat the module and test it again.</source><translation>未發現模組：插座中沒有電流，也沒有應答。請放好模組後重測。</translation></message>
<message><source>No reading was typed within 25 s, so the power was removed. Have the meter ready and test the unit again.</source><translation>25 秒內未輸入讀數，已斷電。請準備好儀表後重測。</translation></message>
<message><source>No risk is given for a plan that counts defects per hundred units (AQL above 10), or whose sample is smaller than Re.</source><translation>按每百單位缺陷數計（AQL 大於 10）或樣本量小於 Re 的方案，不給出風險。</translation></message>
<message><source>No signal in the last {} {lot|lots}. The centre is {}.</source><translation>最近 {} 批沒有異常訊號。中心值為 {}。</translation></message>
<message><source>No, I will reseat it</source><translation>否，我重新放置</translation></message>
<message><source>No.</source><translation>順位</translation></message>
<message><source>Nobody with the name or badge "{}" has an account here.</source><translation>這裡沒有姓名或識別證為「{}」的帳戶。</translation></message>
<message><source>Nonconformance</source><translation>不合格報告</translation></message>
<message><source>Nonconformance report {}</source><translation>不合格報告 {}</translation></message>
<message><source>None.</source><translation>無。</translation></message>
<message><source>Not stored</source><translation>未儲存</translation></message>
<message><source>Not tested: {}</source><translation>未測試：{}</translation></message>
<message><source>Note</source><translation>備註</translation></message>
<message><source>Notes, with | between them</source><translation>備註，以 | 分隔</translation></message>
<message><source>Nothing found.</source><translation>未找到。</translation></message>
<message><source>Nothing in it can change afterwards.</source><translation>此後本批不能再有任何更改。</translation></message>
<message><source>OPEN: this lot is not decided</source><translation>檢驗中：本批尚未判定</translation></message>
<message><source>On average</source><translation>平均</translation></message>
<message><source>On the simulated jig</source><translation>在模擬治具上</translation></message>
<message><source>Once you confirm it, nothing can be changed.</source><translation>確認之後不能再更改。</translation></message>
<message><source>Only QA may do this, and {} is an operator.</source><translation>只有 QA 可以執行此操作，而 {} 是操作員。</translation></message>
<message><source>Only root may use {}. Install lcdqc's udev rule, join the group gpio (sudo usermod -aG gpio $USER), then log in again.</source><translation>只有 root 可以使用 {}。請安裝 lcdqc 的 udev 規則，加入 gpio 組（sudo usermod -aG gpio $USER），然後重新登入。</translation></message>
<message><source>Open</source><translation>檢驗中</translation></message>
<message><source>Open the lot</source><translation>開批</translation></message>
<message><source>Open these lots</source><translation>開立這些批次</translation></message>
<message><source>Opened</source><translation>開批</translation></message>
<message><source>Operating characteristic. Solid: lots from a process (binomial). Dashed: one lot of this size (hypergeometric).</source><translation>抽檢特性曲線。實線：來自過程的連續批（二項分佈）。虛線：此批量的單批（超幾何分佈）。</translation></message>
<message><source>Operator</source><translation>操作員</translation></message>
<message><source>Ordinary instructions take {}; the limit is {}</source><translation>一般指令用時 {}，允許 {}</translation></message>
<message><source>Origin</source><translation>出處</translation></message>
<message><source>Oscillator</source><translation>振盪器</translation></message>
<message><source>Outline dimensions</source><translation>外形尺寸</translation></message>
<message><source>PASS</source><translation>合格</translation></message>
<message><source>PIN</source><translation>PIN</translation></message>
<message><source>Page {} of {}</source><translation>第 {} 頁，共 {} 頁</translation></message>
<message><source>Panel's transmission</source><translation>面板透過率</translation></message>
<message><source>Paper for reports</source><translation>報告紙張</translation></message>
<message><source>Pareto chart: units of the sample with each kind of defect.</source><translation>柏拉圖：樣本中具有各類缺陷的件數。</translation></message>
<message><source>Passed first time</source><translation>一次合格</translation></message>
<message><source>Pause the lot</source><translation>暫停本批</translation></message>
<message><source>Peak wavelength</source><translation>峰值波長</translation></message>
<message><source>People</source><translation>人員</translation></message>
<message><source>Pictures</source><translation>畫面</translation></message>
<message><source>Pinout</source><translation>接腳排列</translation></message>
<message><source>Plan</source><translation>抽樣方案</translation></message>
<message><source>Plans for a lot of {}</source><translation>批量 {} 的抽樣方案</translation></message>
<message><source>Plant history as of</source><translation>工廠歷史截至</translation></message>
<message><source>Plant: {}</source><translation>工廠庫：{}</translation></message>
<message><source>Poor contact</source><translation>接觸不良</translation></message>
<message><source>Power-up</source><translation>上電</translation></message>
<message><source>Powered, all dots off: leave it in the jig.</source><translation>已通電，全滅：請留在治具中。</translation></message>
<message><source>Powered, all dots on: leave it in the jig.</source><translation>已通電，全亮：請留在治具中。</translation></message>
<message><source>Previous page</source><translation>上一頁</translation></message>
<message><source>Previous picture</source><translation>上一畫面</translation></message>
<message><source>Producer's risk at the AQL</source><translation>AQL 處的生產方風險</translation></message>
<message><source>Purchase order</source><translation>採購單號</translation></message>
<message><source>Purchase order (optional)</source><translation>採購單號（選填）</translation></message>
<message><source>Put it in the PASS bin.</source><translation>請放入合格品箱。</translation></message>
<message><source>Put it in the REJECT bin, marked {}.</source><translation>請標註「{}」，放入不合格品箱。</translation></message>
<message><source>QA can give anyone a new PIN. If QA's own is lost, use the station's recovery code.</source><translation>QA 可為任何人重設 PIN。若 QA 自己的 PIN 遺失，請使用工作站的恢復碼。</translation></message>
<message><source>QA desk</source><translation>QA 工作台</translation></message>
<message><source>Quantity</source><translation>數量</translation></message>
<message><source>Quit</source><translation>退出</translation></message>
<message><source>RAM isolation</source><translation>RAM 隔離</translation></message>
<message><source>RAM retention</source><translation>RAM 資料保持</translation></message>
<message><source>REJECTED</source><translation>拒收</translation></message>
<message><source>Range</source><translation>範圍</translation></message>
<message><source>Read delay</source><translation>讀延遲</translation></message>
<message><source>Read the meter now. The power comes off after 25 s.</source><translation>請立即讀取儀表。25 秒後斷電。</translation></message>
<message><source>Reading</source><translation>讀數</translation></message>
<message><source>Reading: the plant</source><translation>查看範圍：全廠</translation></message>
<message><source>Reading: this station</source><translation>查看範圍：本工作站</translation></message>
<message><source>Readings against limits</source><translation>讀數與限值</translation></message>
<message><source>Readings and remarks</source><translation>讀數與備註</translation></message>
<message><source>Reason</source><translation>理由</translation></message>
<message><source>Receive a lot</source><translation>收貨</translation></message>
<message><source>Received</source><translation>收貨日期</translation></message>
<message><source>Record</source><translation>記錄</translation></message>
<message><source>Record digest</source><translation>記錄摘要</translation></message>
<message><source>Recovery</source><translation>恢復</translation></message>
<message><source>Recovery code</source><translation>恢復碼</translation></message>
<message><source>Recovery required</source><translation>所需恢復時間</translation></message>
<message><source>Reduced inspection is not earned.</source><translation>尚不具備減量檢驗的條件。</translation></message>
<message><source>Rejected</source><translation>拒收</translation></message>
<message><source>Rejects if</source><translation>拒收條件</translation></message>
<message><source>Rejects if {}</source><translation>若 {} 則不合格</translation></message>
<message><source>Reliability qualification {}</source><translation>可靠性認定 {}</translation></message>
<message><source>Reliability tests</source><translation>可靠性試驗</translation></message>
<message><source>Reliability tests ({})</source><translation>可靠性試驗（{}）</translation></message>
<message><source>Remark (optional)</source><translation>備註（選填）</translation></message>
<message><source>Remarks</source><translation>備註</translation></message>
<message><source>Remove</source><translation>移除</translation></message>
<message><source>Remove the photo</source><translation>移除照片</translation></message>
<message><source>Report</source><translation>報告</translation></message>
<message><source>Report a board edge that is outside the drawing's dimensions.</source><translation>板邊超出圖面尺寸時，請記錄。</translation></message>
<message><source>Report a broken track or any other open that you see or measure.</source><translation>看到或測到斷線或其他開路時，請記錄。</translation></message>
<message><source>Report a frame that is bent beyond the drawing's dimensions.</source><translation>鐵框變形超出圖面尺寸時，請記錄。</translation></message>
<message><source>Report a heat seal that holds less than its specified strength.</source><translation>斑馬紙粘接強度低於規定時，請記錄。</translation></message>
<message><source>Report a hole in an epoxy blob through which a bond wire or the chip shows.</source><translation>黑膠上的孔露出打線或晶片時，請記錄。</translation></message>
<message><source>Report a part that stands higher than the drawing allows.</source><translation>元件高度超出圖面規定時，請記錄。</translation></message>
<message><source>Report a scratch in the heat seal that lays a conductor bare.</source><translation>斑馬紙的刮傷露出導體時，請記錄。</translation></message>
<message><source>Report a solder bridge or any other short that you see or measure.</source><translation>看到或測到連錫或其他短路時，請記錄。</translation></message>
<message><source>Report an epoxy blob that stands higher than the drawing allows.</source><translation>黑膠高度超出圖面規定時，請記錄。</translation></message>
<message><source>Reseat and retest</source><translation>重新放置並重測</translation></message>
<message><source>Reseated for a retest</source><translation>重新放置後重測</translation></message>
<message><source>Resubmission of</source><translation>再提交的原批次</translation></message>
<message><source>Result</source><translation>結果</translation></message>
<message><source>Resume</source><translation>繼續</translation></message>
<message><source>Return home</source><translation>游標歸位</translation></message>
<message><source>Return to the supplier</source><translation>退回供應商</translation></message>
<message><source>Reverse</source><translation>反向</translation></message>
<message><source>Revise</source><translation>修訂</translation></message>
<message><source>Revision</source><translation>版本</translation></message>
<message><source>Rework and resubmit</source><translation>返工後再提交</translation></message>
<message><source>Reworked and resubmitted</source><translation>返工後再提交</translation></message>
<message><source>Risk</source><translation>風險</translation></message>
<message><source>Role</source><translation>角色</translation></message>
<message><source>ROM {}</source><translation>ROM {}</translation></message>
<message><source>ROM: A00, A02 or another name</source><translation>ROM：A00、A02 或其他名稱</translation></message>
<message><source>Row</source><translation>列</translation></message>
<message><source>Rows</source><translation>行數</translation></message>
<message><source>Rows 8 to 10 of the ROM's tall glyphs, which two-line mode never shows.</source><translation>ROM 高字形的第 8 至 10 行，兩行模式從不顯示。</translation></message>
<message><source>Rule</source><translation>規則</translation></message>
<message><source>Running current</source><translation>工作電流</translation></message>
<message><source>Running current IDD</source><translation>工作電流 IDD</translation></message>
<message><source>SIMULATED</source><translation>模擬</translation></message>
<message><source>SIMULATED: no real module was tested</source><translation>模擬：未測試真實模組</translation></message>
<message><source>SPLC780D1</source><translation>SPLC780D1</translation></message>
<message><source>ST7066U</source><translation>ST7066U</translation></message>
<message><source>Sample</source><translation>樣本量</translation></message>
<message><source>Sample positions</source><translation>樣品順位</translation></message>
<message><source>Inspection</source><translation>檢驗</translation></message>
<message><source>Inspection curtailed</source><translation>停止抽樣</translation></message>
<message><source>Sampling</source><translation>抽樣</translation></message>
<message><source>Save</source><translation>儲存</translation></message>
<message><source>Scorecard and trends</source><translation>記分卡與趨勢</translation></message>
<message><source>Scrap</source><translation>報廢</translation></message>
<message><source>Search</source><translation>搜尋</translation></message>
<message><source>Seat a {} that is known to be good.</source><translation>請放入一件已知合格的 {}。</translation></message>
<message><source>Seat the {}. Its backlight is A on pin {} and K on pin {}.</source><translation>請放入 {}。其背光 A 在接腳 {}，K 在接腳 {}。</translation></message>
<message><source>Seconds for each picture in auto-advance</source><translation>自動切換時每個畫面的秒數</translation></message>
<message><source>Serial {} is already unit {} of this test.</source><translation>序號 {} 已是本試驗的樣品 {}。</translation></message>
<message><source>Serial {} was already tested in this lot, as unit {}.</source><translation>序號 {} 已在本批測試過，為樣品 {}。</translation></message>
<message><source>Serial {} was tested before, in lot {}: {}.</source><translation>序號 {} 此前在批次 {} 中測試過：{}。</translation></message>
<message><source>Set CGRAM address</source><translation>設定 CGRAM 位址</translation></message>
<message><source>Set DDRAM address</source><translation>設定 DDRAM 位址</translation></message>
<message><source>Set aside</source><translation>不計入</translation></message>
<message><source>Set the multimeter to DC mA, on a range of 200 mA or more. Put its red lead on A, and its black on K.</source><translation>把三用電表撥到直流 mA 檔，量程 200 mA 或以上。紅色測試棒接 A，黑色測試棒接 K。</translation></message>
<message><source>Set the multimeter to DC volts. Put its red lead on {}, and its black on VSS.</source><translation>把三用電表撥到直流電壓檔。紅色測試棒接 {}，黑色測試棒接 VSS。</translation></message>
<message><source>Set the multimeter to DC µA. Put its red lead on K, and its black through a 330 kΩ resistor to A.</source><translation>把三用電表撥到直流 µA 檔。紅色測試棒接 K，黑色測試棒經 330 kΩ 電阻接 A。</translation></message>
<message><source>Settings</source><translation>設定</translation></message>
<message><source>Several IIO devices are called {}. Give each a label in the device tree, and put that in the jig file.</source><translation>有多個 IIO 裝置名為 {}。請在裝置樹中分別加上標籤，並寫入治具檔案。</translation></message>
<message><source>Severity</source><translation>嚴格度</translation></message>
<message><source>Percent defective by lot (p-chart)</source><translation>各批不合格率（p 圖）</translation></message>
<message><source>Show</source><translation>顯示</translation></message>
<message><source>Show the lot</source><translation>查看本批</translation></message>
<message><source>Show the plan</source><translation>顯示方案</translation></message>
<message><source>Sign in</source><translation>登入</translation></message>
<message><source>Sign in first: this station has accounts.</source><translation>請先登入：本工作站設有帳戶。</translation></message>
<message><source>Sign out</source><translation>退出登入</translation></message>
<message><source>Sign the lot off</source><translation>簽核本批</translation></message>
<message><source>Signal</source><translation>異常訊號</translation></message>
<message><source>Signed off</source><translation>簽核</translation></message>
<message><source>Slow oscillator, about {}: Clear or Home takes {}; the limit is {}</source><translation>振盪器過慢，約 {}：清除畫面或歸位耗時 {}，允許 {}</translation></message>
<message><source>Software</source><translation>軟體</translation></message>
<message><source>Sort</source><translation>挑選</translation></message>
<message><source>Sort 100 %</source><translation>全數挑選</translation></message>
<message><source>Sort: unit {} of {}</source><translation>挑選：第 {} 件，共 {} 件</translation></message>
<message><source>Source limits</source><translation>電源限值</translation></message>
<message><source>Start a qualification</source><translation>開始認定</translation></message>
<message><source>Start reduced</source><translation>開始減量</translation></message>
<message><source>Start the test</source><translation>開始測試</translation></message>
<message><source>Start-up, 4-bit</source><translation>4 位元啟動</translation></message>
<message><source>Start-up, 8-bit</source><translation>8 位元啟動</translation></message>
<message><source>Starting severity</source><translation>初始嚴格度</translation></message>
<message><source>Step</source><translation>步驟</translation></message>
<message><source>Steps</source><translation>步驟</translation></message>
<message><source>Still needed: {}</source><translation>還需要：{}</translation></message>
<message><source>Stop here</source><translation>停在此處</translation></message>
<message><source>Stop the sample</source><translation>停止抽樣</translation></message>
<message><source>Stopped by the operator</source><translation>被操作員中止</translation></message>
<message><source>Supplier</source><translation>供應商</translation></message>
<message><source>Supplier (empty for all)</source><translation>供應商（留空為全部）</translation></message>
<message><source>Supplier scorecard</source><translation>供應商記分卡</translation></message>
<message><source>Supplier's lot</source><translation>供應商批號</translation></message>
<message><source>Suppliers and their severity</source><translation>供應商及其嚴格度</translation></message>
<message><source>Take any module out of the jig, and close the lid.</source><translation>請取出治具中的模組，並關好蓋子。</translation></message>
<message><source>Take any module out of the jig.</source><translation>請取出治具中的模組。</translation></message>
<message><source>Tap where it is. Distances are from the viewing area's top left corner.</source><translation>點按缺陷所在位置。距離從可視區左上角算起。</translation></message>
<message><source>Test</source><translation>試驗</translation></message>
<message><source>Test it again</source><translation>重測</translation></message>
<message><source>That is not the PIN of {}.</source><translation>這不是 {} 的 PIN。</translation></message>
<message><source>That makes {} plans. Compare at most 6 at a time.</source><translation>共有 {} 個方案。一次最多比較 6 個。</translation></message>
<message><source>The GPIO chip {} has no line {}, which the jig file gives for {}. gpioinfo lists its lines.</source><translation>GPIO 晶片 {} 沒有線路 {}（治具檔案將其用於 {}）。gpioinfo 可列出線路。</translation></message>
<message><source>The IIO device {} gives an impossible value for {}.</source><translation>IIO 裝置 {} 給出的 {} 數值不可能成立。</translation></message>
<message><source>The IIO device {} gives no {} for {}: {}. Check its wiring.</source><translation>IIO 裝置 {0} 未給出 {2} 的 {1}：{3}。請檢查接線。</translation></message>
<message><source>The IIO device {} has no channel {}. iio_info lists its channels.</source><translation>IIO 裝置 {} 沒有通道 {}。iio_info 可列出通道。</translation></message>
<message><source>The PIN of {} was altered</source><translation>{} 的 PIN 被改動</translation></message>
<message><source>The attempt stays on the record but no longer counts, and its unit is tested again.</source><translation>本次測試保留在記錄中，但不再計入，該樣品須重測。</translation></message>
<message><source>The backlight does not light between {} and {}</source><translation>{} 與 {} 之間的背光不亮</translation></message>
<message><source>The backlight draws all {} that the source allows: it is partly shorted</source><translation>背光耗盡了電源允許的 {}：局部短路</translation></message>
<message><source>The backlight flickers: it or the contact at {} or {} is intermittent</source><translation>背光閃爍：背光本身或 {}、{} 處的接觸時通時斷</translation></message>
<message><source>The backlight has gone out while it was lit</source><translation>背光在點亮期間熄滅</translation></message>
<message><source>The backlight is at the source's limit, which its rating keeps at {}. The jig cannot tell whether it needs more. Test it on a finer jig.</source><translation>背光已達到電源的限值，該限值受額定值約束為 {}。治具無法判斷它是否需要更多。請在更精密的治具上測試。</translation></message>
<message><source>The backlight is dark, uneven or of another colour</source><translation>背光不亮、不均勻或顏色不對</translation></message>
<message><source>The backlight is open between {} and {}</source><translation>背光在 {} 與 {} 之間開路</translation></message>
<message><source>The backlight is reversed: {} and {} are swapped</source><translation>背光接反：{} 與 {} 互換</translation></message>
<message><source>The backlight is shorted between {} and {}</source><translation>背光在 {} 與 {} 之間短路</translation></message>
<message><source>The backlight is uneven: one of its LEDs may be dead</source><translation>背光不均勻：可能有一顆 LED 不亮</translation></message>
<message><source>The backlight needs more than the limit of {}</source><translation>背光所需超過限值 {}</translation></message>
<message><source>The backlight needs more than {} to pass {}</source><translation>背光需要超過 {} 才能通過 {}</translation></message>
<message><source>The backlight source gives no output. Check it and its leads.</source><translation>背光電源沒有輸出。請檢查電源及引線。</translation></message>
<message><source>The backlight source gives {} instead of {}. Check it and its leads.</source><translation>背光電源輸出 {}，而應為 {}。請檢查電源及引線。</translation></message>
<message><source>The backlight was not measured.</source><translation>未測量背光。</translation></message>
<message><source>The backlight's figures are taken to be for each colour alone</source><translation>背光的數值視為每種顏色單獨的數值</translation></message>
<message><source>The backup and the database are the same file.</source><translation>備份與資料庫是同一個檔案。</translation></message>
<message><source>The badge</source><translation>識別證</translation></message>
<message><source>The board has not been calibrated.</source><translation>類比板尚未校正。</translation></message>
<message><source>The board's calibration was due on {}.</source><translation>類比板的校正已於 {} 到期。</translation></message>
<message><source>The board's {} supply cannot give {}.</source><translation>類比板的 {} 電源不能輸出 {}。</translation></message>
<message><source>The bus timing is in-house</source><translation>匯流排時序為內控值</translation></message>
<message><source>The busy flag is stuck at {}</source><translation>忙旗標恆為 {}</translation></message>
<message><source>The busy flag never clears</source><translation>忙旗標始終不清除</translation></message>
<message><source>The calibration of {} was due on {}. Have it calibrated, and put the new date in the jig file.</source><translation>{} 的校正已於 {} 到期。請送校，並把新日期寫入治具檔案。</translation></message>
<message><source>The characters of a ROM that its spec has no font for, but for those that all ROMs share.</source><translation>規格中沒有字型檔的 ROM 的字元，所有 ROM 共有的字元除外。</translation></message>
<message><source>The clock has run backwards: it says {}, but the last record is of {}. Records keep their true order, but will carry the wrong time until you set it.</source><translation>時鐘倒退了：當前為 {}，而最後一條記錄是 {}。記錄仍保持真實順序，但在校正時鐘之前會帶有錯誤的時間。</translation></message>
<message><source>The clock ran backwards before {}: from {} to {}</source><translation>在{}之前時鐘倒退：從 {} 到 {}</translation></message>
<message><source>The clock says {}. Set it, or records will carry that time.</source><translation>時鐘顯示 {}。請校正，否則記錄將帶有此時間。</translation></message>
<message><source>The computer is too busy to time the controller. Close other programs and test the unit again.</source><translation>計算機太忙，無法給控制器計時。請關閉其他程式後重測。</translation></message>
<message><source>The computer stalled, so the jig's watchdog removed the power. Close other programs and try again.</source><translation>電腦停頓，治具的看門狗已切斷電源。請關閉其他程式後重試。</translation></message>
<message><source>The condition</source><translation>條件</translation></message>
<message><source>The controller fails at VDD = {}. {}</source><translation>控制器在 VDD = {} 時失效。{}</translation></message>
<message><source>The controller has the wrong character ROM</source><translation>控制器的字庫 ROM 不對</translation></message>
<message><source>The controller ignores the {} instruction</source><translation>控制器不執行 {} 指令</translation></message>
<message><source>The controller is not busy after Clear</source><translation>清除畫面後控制器不處於忙狀態</translation></message>
<message><source>The controller resets when the backlight comes on</source><translation>背光點亮時控制器重置</translation></message>
<message><source>The copy of the plant's {} was altered</source><translation>工廠庫 {} 的副本被改動</translation></message>
<message><source>The cursor does not show, move or blink as it should</source><translation>游標不能正常顯示、移動或閃爍</translation></message>
<message><source>The database cannot be read</source><translation>無法讀取資料庫</translation></message>
<message><source>The date code</source><translation>日期代碼</translation></message>
<message><source>The disk is full or failing. Check it and try again.</source><translation>磁碟已滿或有故障。請檢查後重試。</translation></message>
<message><source>The disk is full. Free some space and try again.</source><translation>磁碟已滿。請釋放空間後重試。</translation></message>
<message><source>The display does not shift as it should</source><translation>顯示不能正常移位</translation></message>
<message><source>The display does not switch off</source><translation>顯示不能關閉</translation></message>
<message><source>The file is damaged: {}</source><translation>檔案已損壞：{}</translation></message>
<message><source>The first account is QA's. From then on, everyone signs in.</source><translation>第一個帳戶屬於 QA。此後所有人都須登入。</translation></message>
<message><source>The first account must be a QA account.</source><translation>第一個帳戶必須是 QA 帳戶。</translation></message>
<message><source>The glass stays blank: {} is open, or the display does not switch on</source><translation>螢幕無顯示：{} 開路，或顯示不能開啟</translation></message>
<message><source>The good unit's model</source><translation>良品的型號</translation></message>
<message><source>The jig is faulty</source><translation>治具有故障</translation></message>
<message><source>The jig is good</source><translation>治具合格</translation></message>
<message><source>The jig is in doubt</source><translation>治具存疑</translation></message>
<message><source>The jig may still be powered: switch it off by hand before touching the module. {}</source><translation>治具可能仍帶電：接觸模組前請手動斷電。{}</translation></message>
<message><source>The jig {} cannot measure the backlight of {}. Use another jig, or have QA waive the measurement for this lot.</source><translation>治具 {} 不能測量 {} 的背光。請改用其他治具，或請 QA 對本批免測。</translation></message>
<message><source>The jig {} failed its last check: {}. Repair it and check it again.</source><translation>治具 {} 上次點檢不合格：{}。請修好後重新點檢。</translation></message>
<message><source>The jig's logic supply gives at most {}, but {} may draw {}.</source><translation>治具的邏輯電源最多提供 {}，但 {} 可能消耗 {}。</translation></message>
<message><source>The jig's logic supply gives {}, but {} needs {}.</source><translation>治具的邏輯電源輸出 {}，但 {} 需要 {}。</translation></message>
<message><source>The kernel offers no IIO devices: {}. Load the sensors' drivers.</source><translation>核心未提供 IIO 裝置：{}。請載入感測器的驅動。</translation></message>
<message><source>The lid is open. Close it and test the unit again.</source><translation>蓋子未關。請關好後重測。</translation></message>
<message><source>The logic draws no current: {} or {} is open</source><translation>邏輯部分沒有電流：{} 或 {} 開路</translation></message>
<message><source>The lot is rejected. {}. Finish the sample, or stop?</source><translation>本批已拒收。{}。要測完樣本，還是停止？</translation></message>
<message><source>The lot may then run on a jig that cannot measure it.</source><translation>此後本批可在不能測量背光的治具上測試。</translation></message>
<message><source>The lot number</source><translation>批號</translation></message>
<message><source>The lot's id</source><translation>批次編號</translation></message>
<message><source>The method {} has no {}. Use the type single, or a standard.</source><translation>方法 {} 沒有{}。請使用 single 類型，或改用某個標準。</translation></message>
<message><source>The method {} has one type of plan. Name a standard to compare its types.</source><translation>方法 {} 只有一種方案類型。請指定一個標準再作比較。</translation></message>
<message><source>The module is not powered.</source><translation>模組未通電。</translation></message>
<message><source>The multimeter's name</source><translation>三用電表名稱</translation></message>
<message><source>The name</source><translation>姓名</translation></message>
<message><source>The name to keep</source><translation>要保留的名稱</translation></message>
<message><source>The operator's name</source><translation>操作員姓名</translation></message>
<message><source>The option bit {} always acts as {}</source><translation>選項位 {} 恆為 {}</translation></message>
<message><source>the other characters</source><translation>其他字元</translation></message>
<message><source>The pace must be 0.5 to 10 seconds.</source><translation>間隔必須為 0.5 至 10 秒。</translation></message>
<message><source>The period starts on {}, after it ends on {}.</source><translation>期間始於 {}，晚於其結束日 {}。</translation></message>
<message><source>The picture "{}" is wrong</source><translation>畫面「{}」有誤</translation></message>
<message><source>The picture is unclear at an end of the contrast range</source><translation>在對比度範圍的一端畫面不清晰</translation></message>
<message><source>The pitch of the dots is not given, so a camera proposes and measures no spots</source><translation>未給出點距，因此攝影機不會提示或測量斑點</translation></message>
<message><source>The plan for this lot</source><translation>本批的抽樣方案</translation></message>
<message><source>The plant has format {}, and this lcdqc needs format {}. Have its administrator run lcdqc plant init.</source><translation>工廠庫的格式為 {}，本程式需要格式 {}。請管理員執行 lcdqc plant init。</translation></message>
<message><source>The plant has format {}, from a newer lcdqc; this one has format {}. Install the newer version. Records wait here until then.</source><translation>工廠庫的格式為 {}，來自較新的 lcdqc；本程式的格式為 {}。請安裝新版本。在此之前記錄保留在本機。</translation></message>
<message><source>The plant server: {}</source><translation>工廠伺服器：{}</translation></message>
<message><source>The plant's connection string cannot be read. Write it like "host=NAME dbname=lcdqc user=bench1".</source><translation>無法讀取工廠庫的連線字串。請寫成 "host=NAME dbname=lcdqc user=bench1"。</translation></message>
<message><source>The plant's database must have the encoding UTF8.</source><translation>工廠資料庫的編碼必須是 UTF8。</translation></message>
<message><source>The purchase order</source><translation>採購單號</translation></message>
<message><source>The reason</source><translation>理由</translation></message>
<message><source>The records end at {}, but {} were written</source><translation>記錄止於第 {} 條，但曾寫入 {} 條</translation></message>
<message><source>The recovery code is for QA accounts. QA can give {} a new PIN.</source><translation>恢復碼只用於 QA 帳戶。QA 可為 {} 重設 PIN。</translation></message>
<message><source>The rejected lot had {} units. This decision will cover only {}.</source><translation>被拒收的批次有 {} 件。本次判定只涵蓋 {} 件。</translation></message>
<message><source>The result could not be stored, so there is no verdict yet.</source><translation>結果未能儲存，因此還沒有判定。</translation></message>
<message><source>The result is kept for as long as this screen is up. Keep the unit apart, correct the cause, and try again.</source><translation>只要停留在此畫面，結果就會保留。請單獨存放樣品，排除原因後重試。</translation></message>
<message><source>The same again</source><translation>再輸入一次</translation></message>
<message><source>The sample was drawn at random from seed {}. Each class counts the first units of it, up to its own sample size.</source><translation>樣本以種子 {} 隨機抽取。每個等級按各自的樣本量，從頭計入樣品。</translation></message>
<message><source>The serial</source><translation>序號</translation></message>
<message><source>The simulated module's glass</source><translation>模擬模組的螢幕</translation></message>
<message><source>The socket draws current from VDD. Take the module out, or look for a leak.</source><translation>插座從 VDD 吸取電流。請取出模組，或檢查是否漏電。</translation></message>
<message><source>The socket draws {} from VDD. Take the module out, or look for a leak</source><translation>插座從 VDD 吸取 {}。請取出模組，或查詢漏電</translation></message>
<message><source>The socket draws {} from VDD. Take the module out, or look for a leak. A contrast potentiometer belongs before the shunt</source><translation>插座從 VDD 吸取 {}。請取出模組，或檢查是否漏電。對比度可變電阻應接在分流電阻之前</translation></message>
<message><source>The spec of {} lists no reliability tests.</source><translation>{} 的規格未列出可靠性試驗。</translation></message>
<message><source>The spec {} is missing from the records. Run lcdqc db verify.</source><translation>記錄中缺少規格 {}。請執行 lcdqc db verify。</translation></message>
<message><source>The standard that the contract cites, and the type of plan.</source><translation>合約引用的標準，以及方案類型。</translation></message>
<message><source>The station tests the empty jig, and then a unit that is known to be good. A jig that fails runs no lot until it passes.</source><translation>工作站先測試空治具，再測試一件已知良品。點檢不合格的治具在通過之前不能測試任何批次。</translation></message>
<message><source>The station's recovery code is {}. Write it down and lock it away: it resets a lost QA PIN, and is not shown again.</source><translation>工作站的恢復碼是 {}。請抄下並妥善保管：它可重設遺失的 QA PIN，且不再顯示。</translation></message>
<message><source>The supplier</source><translation>供應商</translation></message>
<message><source>The test {} is finished.</source><translation>試驗 {} 已完成。</translation></message>
<message><source>The test {} is not ready for the chamber. Its status is: {}.</source><translation>試驗 {} 不在等待放入試驗箱的階段：{}。</translation></message>
<message><source>The two PINs differ.</source><translation>兩次輸入的 PIN 不同。</translation></message>
<message><source>The units cannot have gone in before they were tested, at {}.</source><translation>樣品不可能在測試（{}）之前就已放入。</translation></message>
<message><source>The units must recover at room conditions until {}.</source><translation>樣品須在室溫條件下恢復至 {}。</translation></message>
<message><source>The units of {} are ready for the chamber. Record their exposure first.</source><translation>{} 的樣品已可放入試驗箱。請先記錄其試驗時段。</translation></message>
<message><source>The wrong ROM</source><translation>字庫 ROM 不對</translation></message>
<message><source>The {} at address 0x{} of {}: {}. Check its wiring; i2cdetect lists what answers.</source><translation>{2} 上位址為 0x{1} 的 {0}：{3}。請檢查接線；i2cdetect 可列出有回應的元件。</translation></message>
<message><source>The {} instruction takes {}; the limit is {}</source><translation>{} 指令用時 {}，允許 {}</translation></message>
<message><source>Then scan its serial. If it has none, just press Enter.</source><translation>然後掃描序號。沒有序號則直接按 Enter。</translation></message>
<message><source>There is no GPIO chip {}. gpiodetect lists the chips: put its path or label in the jig file.</source><translation>沒有 GPIO 晶片 {}。gpiodetect 可列出晶片：請把其路徑或標籤寫入治具檔案。</translation></message>
<message><source>There is no IIO device {}. This computer has: {}. Check its wiring and its driver.</source><translation>沒有 IIO 裝置 {}。本機有：{}。請檢查接線和驅動。</translation></message>
<message><source>There is no I²C bus {}. Turn I²C on, and load the module i2c-dev.</source><translation>沒有 I²C 匯流排 {}。請啟用 I²C，並載入核心模組 i2c-dev。</translation></message>
<message><source>There is not enough memory to protect the PIN.</source><translation>記憶體不足，無法保護 PIN。</translation></message>
<message><source>Thermal cycling</source><translation>溫度循環</translation></message>
<message><source>Thermal shock</source><translation>冷熱衝擊</translation></message>
<message><source>This database holds simulated units, which never enter a production plant.</source><translation>此資料庫含有模擬樣品，不能進入生產用工廠庫。</translation></message>
<message><source>This database is no plant. Check dbname, or have its administrator run lcdqc plant init.</source><translation>此資料庫不是工廠庫。請檢查 dbname，或請管理員執行 lcdqc plant init。</translation></message>
<message><source>This ends reduced inspection.</source><translation>這將終止減量檢驗。</translation></message>
<message><source>This is a production plant, and cannot become one for training.</source><translation>這是生產用工廠庫，不能改作培訓用。</translation></message>
<message><source>This is not the module's fault. Keep it, and test it again.</source><translation>這不是模組的問題。請留下它並重測。</translation></message>
<message><source>This plant is for training, and takes no real records.</source><translation>此工廠庫用於培訓，不接收真實記錄。</translation></message>
<message><source>This plant is for training. Give --training, or use another database.</source><translation>此工廠庫用於培訓。請加上 --training，或改用其他資料庫。</translation></message>
<message><source>This result does not look like poor contact. It stands unless QA voids it.</source><translation>此結果不像接觸不良。除非 QA 作廢，否則有效。</translation></message>
<message><source>This unit has been reseated once. Its result stands unless QA voids it.</source><translation>此樣品已重新放置過一次。除非 QA 作廢，否則結果有效。</translation></message>
<message><source>Three units in a row failed in the same way. Check the jig before going on.</source><translation>連續三件樣品出現相同的故障。請先點檢治具再繼續。</translation></message>
<message><source>Tilt the glass to the light and look for scratches and fibres.</source><translation>對著光傾斜玻璃，查看刮傷和纖維。</translation></message>
<message><source>Time</source><translation>時長</translation></message>
<message><source>Time for a unit</source><translation>每件用時</translation></message>
<message><source>Too many wrong tries for {}. Try again in {} s.</source><translation>{} 輸錯次數過多。請 {} 秒後重試。</translation></message>
<message><source>Too warm to test: {}</source><translation>溫度過高，不能測試：{}</translation></message>
<message><source>Training faults</source><translation>培訓故障</translation></message>
<message><source>Try again</source><translation>重試</translation></message>
<message><source>Two lines shorted</source><translation>兩條線短路</translation></message>
<message><source>typ</source><translation>典型值</translation></message>
<message><source>type</source><translation>類型</translation></message>
<message><source>Typical</source><translation>典型值</translation></message>
<message><source>Uneven light</source><translation>背光不均</translation></message>
<message><source>Unexpected error: {}</source><translation>意外錯誤：{}</translation></message>
<message><source>Uniformity</source><translation>均勻度</translation></message>
<message><source>Unit</source><translation>樣品</translation></message>
<message><source>Unit {} of lot {}</source><translation>批次 {1} 的樣品 {0}</translation></message>
<message><source>Unit {} of {}</source><translation>樣品 {} / {}</translation></message>
<message><source>Unit {} of {} already has a verdict.</source><translation>{1} 的樣品 {0} 已有判定。</translation></message>
<message><source>Unit {} went into the chamber as "{}". Test that same unit.</source><translation>樣品 {} 放入試驗箱時為「{}」。請測試同一件樣品。</translation></message>
<message><source>Unit {}: {}</source><translation>樣品 {}：{}</translation></message>
<message><source>Units</source><translation>樣品</translation></message>
<message><source>Units tested on {} since its last good check: {}</source><translation>{} 上次點檢合格後測試的樣品：{}</translation></message>
<message><source>Units tested since the jig's last good check</source><translation>治具上次點檢合格後測試的樣品</translation></message>
<message><source>Units to pull</source><translation>應抽取的樣品</translation></message>
<message><source>Use one of: {}.</source><translation>請使用：{}。</translation></message>
<message><source>Use this font</source><translation>使用此字型檔</translation></message>
<message><source>Use under concession</source><translation>特採</translation></message>
<message><source>VDD has no typ, so units are tested at the middle of its range, {}</source><translation>VDD 沒有典型值，因此樣品在其範圍的中點 {} 下測試</translation></message>
<message><source>VDD, absolute maximum</source><translation>VDD 絕對最大額定值</translation></message>
<message><source>Verify the records</source><translation>校驗記錄</translation></message>
<message><source>Vibration, packed</source><translation>振動（帶包裝）</translation></message>
<message><source>Viewing area</source><translation>可視區</translation></message>
<message><source>Viewing conditions</source><translation>目視條件</translation></message>
<message><source>Void (QA)</source><translation>作廢（QA）</translation></message>
<message><source>Waive the backlight measurement</source><translation>免測背光</translation></message>
<message><source>Was</source><translation>原為</translation></message>
<message><source>Was every picture right, this one included?</source><translation>所有畫面（包括這一個）都正確嗎？</translation></message>
<message><source>Went in, local time, such as 2026-03-01 08:00</source><translation>放入時間（當地時間），如 2026-03-01 08:00</translation></message>
<message><source>What the plan can tell</source><translation>抽樣方案的判別能力</translation></message>
<message><source>What was not tested</source><translation>未測試的項目</translation></message>
<message><source>When</source><translation>時間</translation></message>
<message><source>Where the datasheet is silent or contradicts itself</source><translation>規格書未規定或自相矛盾之處</translation></message>
<message><source>Who and when</source><translation>人員與時間</translation></message>
<message><source>Why</source><translation>原因</translation></message>
<message><source>Width</source><translation>寬度</translation></message>
<message><source>Wipe the stain gently with a soft cloth. If it stays, measure it and say which kind of spot it looks like.</source><translation>用軟布輕擦汙漬。若擦不掉，請測量，並選擇與其相似的點狀缺陷。</translation></message>
<message><source>With a good unit: {}</source><translation>使用良品：{}</translation></message>
<message><source>With every dot on, look for bulges beyond a dot's edge.</source><translation>全亮時，查看超出點邊緣的凸出。</translation></message>
<message><source>With every dot on, look for pinholes and bites out of a dot.</source><translation>全亮時，查看點上的針孔和缺口。</translation></message>
<message><source>with one line, DDRAM's addresses are 00 to 4F.</source><translation>單行模式下，DDRAM 的地址為 00 至 4F。</translation></message>
<message><source>With the backlight on, look for dirt and pricks behind the glass.</source><translation>點亮背光，查看玻璃後面的髒汙和刺傷。</translation></message>
<message><source>Working…</source><translation>處理中…</translation></message>
<message><source>Working… {} done</source><translation>處理中… 已完成 {}</translation></message>
<message><source>Write and read CGRAM</source><translation>讀寫 CGRAM</translation></message>
<message><source>Write and read DDRAM</source><translation>讀寫 DDRAM</translation></message>
<message><source>Wrong</source><translation>有誤</translation></message>
<message><source>Wrote {}.</source><translation>已寫入 {}。</translation></message>
<message><source>Yes</source><translation>是</translation></message>
<message><source>Yield</source><translation>合格率</translation></message>
<message><source>You confirm that production is steady. Each class that has earned it goes on reduced inspection.</source><translation>您確認生產穩定。具備條件的各等級將轉為減量檢驗。</translation></message>
<message><source>You may not use {}. Join the group {} (sudo usermod -aG {1} $USER), then log in again.</source><translation>您無權使用 {}。請加入組 {}（sudo usermod -aG {1} $USER），然後重新登入。</translation></message>
<message><source>Your name, for the records</source><translation>您的姓名（用於記錄）</translation></message>
<message><source>Zero-acceptance (c=0) plan</source><translation>零缺陷（c=0）方案</translation></message>
<message><source>a conductor is exposed</source><translation>導體外露</translation></message>
<message><source>a cursor shift left from 06</source><translation>游標從 06 左移</translation></message>
<message><source>a cursor shift right from 05</source><translation>游標從 05 右移</translation></message>
<message><source>a display shift</source><translation>顯示移位</translation></message>
<message><source>a kernel driver holds it</source><translation>已被核心驅動程式佔用</translation></message>
<message><source>a line of the bus</source><translation>匯流排的某條線</translation></message>
<message><source>a lot has 2 to {} units, not {}.</source><translation>一批應有 2 至 {} 件，而不是 {} 件。</translation></message>
<message><source>a lot on reduced inspection fell between Ac and Re</source><translation>減量檢驗時有一批介於 Ac 與 Re 之間</translation></message>
<message><source>a lot was rejected on reduced inspection</source><translation>減量檢驗時有一批被拒收</translation></message>
<message><source>a setting does not read back</source><translation>設定值回讀不符</translation></message>
<message><source>a unit can have at most {} findings.</source><translation>一件樣品最多可有 {} 條外觀記錄。</translation></message>
<message><source>a write at 27</source><translation>在 27 寫入</translation></message>
<message><source>all</source><translation>全部</translation></message>
<message><source>all lots</source><translation>全部批次</translation></message>
<message><source>all others</source><translation>其他</translation></message>
<message><source>all {}</source><translation>全部 {} 件</translation></message>
<message><source>Allowed</source><translation>允許數</translation></message>
<message><source>Allowed in all</source><translation>合計允許數</translation></message>
<message><source>already received, as {}</source><translation>已收貨，編號 {}</translation></message>
<message><source>an earlier step failed</source><translation>前面的步驟不合格</translation></message>
<message><source>An RGB backlight's red or blue that goes out after it has been lit for a while.</source><translation>RGB 背光的紅色或藍色在點亮一段時間後才熄滅。</translation></message>
<message><source>and {} more</source><translation>另有 {} 項</translation></message>
<message><source>another kind of chip answers</source><translation>回應的是另一種晶片</translation></message>
<message><source>another program is using the port</source><translation>另一個程式正在使用該埠</translation></message>
<message><source>approved by {}: {}</source><translation>由 {} 批准，因為{}</translation></message>
<message><source>as measured</source><translation>按實測</translation></message>
<message><source>at least {}</source><translation>不小於 {}</translation></message>
<message><source>at most {}</source><translation>不大於 {}</translation></message>
<message><source>At most {} in all</source><translation>合計最多 {} 個</translation></message>
<message><source>at x {}, y {}</source><translation>位於 x {}，y {}</translation></message>
<message><source>attempt {}</source><translation>第 {} 次測試</translation></message>
<message><source>auto-advance, confirmed at the end</source><translation>自動切換，最後確認</translation></message>
<message><source>Band {}: when</source><translation>區間 {}：條件</translation></message>
<message><source>bare ITO tracks</source><translation>ITO 線路外露</translation></message>
<message><source>belongs to {}, which lcdqc cannot test.</source><translation>屬於{}，lcdqc 無法測試。</translation></message>
<message><source>bent frame</source><translation>鐵框變形</translation></message>
<message><source>beyond a control limit</source><translation>超出管制界限</translation></message>
<message><source>beyond its first stage this plan rests on one source: check it against the standard</source><translation>此方案第一階段之後僅有一個來源：請對照標準確認</translation></message>
<message><source>black spot</source><translation>黑點</translation></message>
<message><source>black spots</source><translation>黑點</translation></message>
<message><source>board cut wrongly</source><translation>電路板切割不良</translation></message>
<message><source>broken heat-seal conductor</source><translation>斑馬紙導線斷裂</translation></message>
<message><source>bulge on a dot</source><translation>點邊凸出</translation></message>
<message><source>bulges on dots</source><translation>點邊凸出</translation></message>
<message><source>cannot read the condition "{}". Write it like "W &gt;= 0.3" or "Y &gt; 1/3 D", with spaces, or as one of: hidden, exposed, wipes_off, inside, outside.</source><translation>無法讀取條件「{}」。請寫成 "W &gt;= 0.3" 或 "Y &gt; 1/3 D"（帶空格），或以下之一：hidden、exposed、wipes_off、inside、outside。</translation></message>
<message><source>cannot stand beside allow. Keep one.</source><translation>不能與 allow 並用。請只保留一個。</translation></message>
<message><source>cannot stand beside bands or reject_if.</source><translation>不能與 bands 或 reject_if 並用。</translation></message>
<message><source>column {} appears twice, as {}. Rename or remove one.</source><translation>欄 {} 出現了兩次：{}。請重新命名或刪除其中一個。</translation></message>
<message><source>confirmed by a second source</source><translation>已由第二來源核對</translation></message>
<message><source>confirmed one by one</source><translation>逐一確認</translation></message>
<message><source>copper flake</source><translation>銅箔碎屑</translation></message>
<message><source>copper flakes</source><translation>銅箔碎屑</translation></message>
<message><source>Counts in the total</source><translation>計入合計</translation></message>
<message><source>counts the findings in bands. Add bands, or remove it.</source><translation>統計的是各區間內的缺陷。請新增 bands，或刪除它。</translation></message>
<message><source>cracked frame</source><translation>鐵框開裂</translation></message>
<message><source>criterion</source><translation>判定項目</translation></message>
<message><source>damaged screw head</source><translation>螺絲頭損壞</translation></message>
<message><source>disabled</source><translation>已停用</translation></message>
<message><source>Discard</source><translation>放棄</translation></message>
<message><source>discontinued</source><translation>暫停檢驗</translation></message>
<message><source>disposition</source><translation>處置方式</translation></message>
<message><source>dot width</source><translation>點寬</translation></message>
<message><source>double sampling</source><translation>雙次抽樣</translation></message>
<message><source>edge</source><translation>邊界</translation></message>
<message><source>epoxy too high</source><translation>黑膠過高</translation></message>
<message><source>every unit, in packing order</source><translation>每一件，按包裝順序</translation></message>
<message><source>fault "{}"</source><translation>故障「{}」</translation></message>
<message><source>flat cable off its pads</source><translation>排線偏移</translation></message>
<message><source>frame dent</source><translation>鐵框凹痕</translation></message>
<message><source>frame dents</source><translation>鐵框凹痕</translation></message>
<message><source>frame scratch</source><translation>鐵框刮傷</translation></message>
<message><source>frame scratches</source><translation>鐵框刮傷</translation></message>
<message><source>from one source, and it fits the table's formula: check it against the standard</source><translation>僅有一個來源，與該表的公式相符：請對照標準確認</translation></message>
<message><source>from {}</source><translation>自 {}</translation></message>
<message><source>give a host and a port, as HOST:PORT.</source><translation>請給出主機和埠，形如 HOST:PORT。</translation></message>
<message><source>Give VOP or V0, which may be negative.</source><translation>請填寫 VOP 或 V0，V0 可以為負。</translation></message>
<message><source>gives a {}x{} display. One controller drives 1, 2 or 4 rows of an even length, and 80 characters at most.</source><translation>得到 {}x{} 的顯示屏。一個控制器可驅動 1、2 或 4 行，每行字元數為偶數，最多 80 個字元。</translation></message>
<message><source>goes up to {}, above the absolute maximum of {}. Lower it or correct the maximum.</source><translation>最高達 {}，超過絕對最大額定值 {}。請降低它或更正最大值。</translation></message>
<message><source>guard-banded: a reading must be inside its limit by its uncertainty</source><translation>帶保護帶：讀數須在限值以內，且餘量不小於其不確定度</translation></message>
<message><source>has a minimum of {}, above its maximum of {}. Correct one of them.</source><translation>的下限 {} 高於上限 {}。請更正其中之一。</translation></message>
<message><source>has a minimum so low that a dead backlight would pass. Raise it.</source><translation>的最小值過低，失效的背光也會透過。請提高它。</translation></message>
<message><source>has a profile that cannot read {}.</source><translation>的設定檔不能讀取 {}。</translation></message>
<message><source>has a profile with no [source].</source><translation>的設定檔沒有 [source]。</translation></message>
<message><source>has both {} and house_{0}. Keep one.</source><translation>同時有 {} 和 house_{0}。請只保留一個。</translation></message>
<message><source>has no pins in connector.pins. List A and K there, or remove it.</source><translation>在 connector.pins 中沒有接腳。請在那裡列出 A 和 K，或刪除它。</translation></message>
<message><source>has only a part of a backlight. List A and K; or R, G and B with the A or the K that they share; or none of them.</source><translation>只有背光的部分接腳。請列出 A 和 K；或 R、G、B 及其共用的 A 或 K；或全部不列。</translation></message>
<message><source>has the same id as {}.</source><translation>與 {} 的 id 相同。</translation></message>
<message><source>heat seal off its pads</source><translation>斑馬紙偏移</translation></message>
<message><source>hole in the epoxy</source><translation>黑膠有孔</translation></message>
<message><source>hole in the flat cable</source><translation>排線破孔</translation></message>
<message><source>hole in the heat seal</source><translation>斑馬紙破孔</translation></message>
<message><source>in-house</source><translation>內控</translation></message>
<message><source>ignored</source><translation>忽略不計</translation></message>
<message><source>in the viewing area</source><translation>在可視區內</translation></message>
<message><source>inspect all {}; reject at {}</source><translation>全檢 {} 件；不合格品達到 {} 即拒收</translation></message>
<message><source>inspect {} of {}, and up to {} if those do not decide</source><translation>從 {1} 件中抽檢 {0} 件，若不能判定則最多檢驗 {2} 件</translation></message>
<message><source>inspect {} of {}, counted in stages</source><translation>從 {1} 件中抽檢 {0} 件，分階段計數</translation></message>
<message><source>inspect {} of {}; reject at {}</source><translation>從 {1} 件中抽檢 {0} 件；不合格品達到 {2} 即拒收</translation></message>
<message><source>no earlier lot is on record</source><translation>尚無以往批次記錄</translation></message>
<message><source>instruction</source><translation>指令</translation></message>
<message><source>is "{}", which has the wrong unit. Give a voltage such as "3.3 V" or a current such as "20 mA".</source><translation>為「{}」，單位不對。請給出電壓（如 "3.3 V"）或電流（如 "20 mA"）。</translation></message>
<message><source>is a time of day, which no key takes.</source><translation>是時刻，沒有任何鍵接受時刻。</translation></message>
<message><source>is above 10. Such AQLs count defects per hundred units, and lots are judged here by defective units.</source><translation>大於 10。這類 AQL 按每百單位缺陷數計，而這裡按不合格品數判定批次。</translation></message>
<message><source>is already the {} source.</source><translation>已用作 {} 電源。</translation></message>
<message><source>is also in {}. Remove one of the files.</source><translation>也出現在 {} 中。請刪除其中一個檔案。</translation></message>
<message><source>is an unknown key. {}</source><translation>是未知的鍵。{}</translation></message>
<message><source>Is every dot on?</source><translation>每個點都點亮了嗎？</translation></message>
<message><source>is in a part. List every part in the module's own file.</source><translation>位於片段中。請在模組自己的檔案中列出所有片段。</translation></message>
<message><source>is in the last band, which takes every size that is left. Remove it.</source><translation>位於最後一檔，該檔涵蓋其餘所有尺寸。請刪除它。</translation></message>
<message><source>is larger than the module.</source><translation>比模組還大。</translation></message>
<message><source>is line {}, which {} already uses.</source><translation>為線路 {}，已被 {} 使用。</translation></message>
<message><source>is missing. Add it, or if no backlight is fitted, write NC for its pins.</source><translation>缺失。請新增；若未裝背光，請將其接腳寫為 NC。</translation></message>
<message><source>is missing. Add it.</source><translation>缺失。請新增。</translation></message>
<message><source>is nested too deeply.</source><translation>巢狀過深。</translation></message>
<message><source>is not for a typed meter.</source><translation>不適用於手動輸入的儀表。</translation></message>
<message><source>Is now</source><translation>現為</translation></message>
<message><source>is part of the [board] already. Remove it.</source><translation>已包含在 [board] 中。請刪除。</translation></message>
<message><source>is too small: it must hold {} × {}.</source><translation>過小：必須能容納 {} × {}。</translation></message>
<message><source>is {}, above the absolute maximum of {}. Lower it or correct the maximum.</source><translation>為 {}，超過絕對最大額定值 {}。請降低它或更正最大值。</translation></message>
<message><source>is {}, but backlight.{} is {}. Correct one of them.</source><translation>為 {}，但 backlight.{} 為 {}。請更正其中之一。</translation></message>
<message><source>is {}, but the limit is {}. Correct one of them.</source><translation>為 {}，但限值為 {}。請更正其中之一。</translation></message>
<message><source>is {}, but there is no [instruments.{0}].</source><translation>為 {}，但沒有 [instruments.{0}]。</translation></message>
<message><source>is {}, but this lcdqc reads format {}. Install a newer lcdqc.</source><translation>為 {}，但本程式讀取的是格式 {}。請安裝較新的 lcdqc。</translation></message>
<message><source>is {}, but this meter needs a {} channel. A current can also be read from a voltage channel with a shunt.</source><translation>為 {}，但此儀表需要 {} 通道。電流也可以透過帶 shunt 的電壓通道讀取。</translation></message>
<message><source>is {}, outside the possible {} to {}.</source><translation>為 {}，超出可能的範圍 {} 至 {}。</translation></message>
<message><source>is {}, which has no AQL. Add sampling.{0}.</source><translation>為 {}，該等級沒有 AQL。請新增 sampling.{0}。</translation></message>
<message><source>it</source><translation>它</translation></message>
<message><source>it answers {} with "{}", which is not a reading</source><translation>它對 {} 的應答是「{}」，不是讀數</translation></message>
<message><source>it answers {} with {}. {}</source><translation>它對 {} 的應答是 {}。{}</translation></message>
<message><source>it answers {} with {}: an overflow, or nothing measured</source><translation>它對 {} 的應答是 {}：溢位或未測到</translation></message>
<message><source>it does not finish a conversion</source><translation>轉換始終不結束</translation></message>
<message><source>it ended at once</source><translation>它立即結束了</translation></message>
<message><source>It has no serial</source><translation>它沒有序列號</translation></message>
<message><source>it has resistance in series</source><translation>存在串聯電阻</translation></message>
<message><source>it must be {} to {}.</source><translation>必須為 {} 至 {}。</translation></message>
<message><source>it needs a figure, from {} to {}.</source><translation>需要一個數值，範圍 {} 至 {}。</translation></message>
<message><source>It replaces the earlier spec of {} for new lots.</source><translation>對於新批次，它將取代 {} 先前的規格。</translation></message>
<message><source>it reports the error {}</source><translation>它報告錯誤 {}</translation></message>
<message><source>it says that it is "{}", not a {}</source><translation>它自稱是「{}」，而不是 {}</translation></message>
<message><source>it sent a reply that was not asked for</source><translation>它發來了未被請求的應答</translation></message>
<message><source>it takes two that differ.</source><translation>兩者必須不同。</translation></message>
<message><source>it was set to {} and {}, but reads back {} and {}</source><translation>設定為 {} 和 {}，但讀回 {} 和 {}</translation></message>
<message><source>it wipes off</source><translation>可以擦掉</translation></message>
<message><source>its output reads back as {}</source><translation>其輸出狀態讀回為 {}</translation></message>
<message><source>its reply does not end</source><translation>其應答沒有結束</translation></message>
<message><source>judged by the simulated observer</source><translation>由模擬觀察者判定</translation></message>
<message><source>Key</source><translation>鍵</translation></message>
<message><source>kind</source><translation>類型</translation></message>
<message><source>language</source><translation>語言</translation></message>
<message><source>limit {}</source><translation>限值 {}</translation></message>
<message><source>line {}, character {}</source><translation>第 {} 行第 {} 個字元</translation></message>
<message><source>Lines addressed: 1 if the duty is 1/8</source><translation>定址行數：佔空比為 1/8 時填 1</translation></message>
<message><source>List every pin from pin 1, as the datasheet names it. Write NC for the pins of a backlight that is not fitted, and R, G and B for those of three colours.</source><translation>從接腳 1 起按規格書的名稱列出所有接腳。未裝背光的接腳寫 NC，三色背光的接腳寫 R、G 和 B。</translation></message>
<message><source>lists more than 16 parts.</source><translation>列出了 16 個以上的片段。</translation></message>
<message><source>lists more than {} pins.</source><translation>列出的接腳超過 {} 個。</translation></message>
<message><source>lists {} {line|lines}. Give 8, from DB0, or 4, from DB4.</source><translation>列出了 {} 條線路。請給出 8 條（從 DB0 起）或 4 條（從 DB4 起）。</translation></message>
<message><source>lists {} {} times. It must be there once.</source><translation>列出了 {} {} 次。它必須恰好出現一次。</translation></message>
<message><source>lot size</source><translation>批量</translation></message>
<message><source>lot {} was never rejected, so it has no nonconformance record.</source><translation>批次 {} 從未被拒收，因此沒有不合格記錄。</translation></message>
<message><source>min {}, max {}</source><translation>最小 {}，最大 {}</translation></message>
<message><source>misaligned pattern</source><translation>圖形偏位</translation></message>
<message><source>missing or loose screw</source><translation>螺絲缺失或鬆動</translation></message>
<message><source>module</source><translation>模組</translation></message>
<message><source>must be a list in square brackets.</source><translation>必須是方括號內的列表。</translation></message>
<message><source>must be a table, such as { key = value }.</source><translation>必須是表，如 { key = value }。</translation></message>
<message><source>must be a width and a height, such as ["99 mm", "13 mm"].</source><translation>必須是寬度和高度，如 ["99 mm", "13 mm"]。</translation></message>
<message><source>must be text in quotation marks.</source><translation>必須是引號內的文字。</translation></message>
<message><source>must be true or false, without quotation marks.</source><translation>必須是 true 或 false，不帶引號。</translation></message>
<message><source>names "{}", which is not a criterion with limits.</source><translation>引用的「{}」不是帶限值的判定項目。</translation></message>
<message><source>names {}, which is not in {}. Copy it there first.</source><translation>引用了 {}，但它不在 {} 中。請先複製到那裡。</translation></message>
<message><source>NCR raised</source><translation>已開不合格單</translation></message>
<message><source>needs a max.</source><translation>需要 max。</translation></message>
<message><source>needs a min, a typ or a max.</source><translation>需要 min、typ 或 max。</translation></message>
<message><source>needs a typ or a max, so that the source can be limited.</source><translation>需要 typ 或 max，以便對電源限流。</translation></message>
<message><source>needs a typ, or a min and a max.</source><translation>需要 typ，或 min 和 max。</translation></message>
<message><source>needs an address: either tcp = "HOST:PORT" or serial = "/dev/...".</source><translation>需要位址：tcp = "HOST:PORT" 或 serial = "/dev/..."。</translation></message>
<message><source>needs both write_enable and read_enable, or neither.</source><translation>write_enable 與 read_enable 須同時給出，或都不給出。</translation></message>
<message><source>needs one of: instrument, ina226, iio, typed = true.</source><translation>需要以下之一：instrument、ina226、iio、typed = true。</translation></message>
<message><source>needs two points. Run lcdqc jig calibrate again.</source><translation>需要兩個校正點。請重新執行 lcdqc jig calibrate。</translation></message>
<message><source>needs up to {}, above the absolute maximum of {} that any backlight gets. If this one is rated for it, raise backlight.voltage_ceiling.</source><translation>最高需要 {}，超過對所有背光的絕對上限 {}。若此背光允許，請提高 backlight.voltage_ceiling。</translation></message>
<message><source>never received</source><translation>從未收到</translation></message>
<message><source>never sets {}. Both the level and its limit must be set.</source><translation>從未設定 {}。輸出值及其限值都必須設定。</translation></message>
<message><source>no limit</source><translation>無限值</translation></message>
<message><source>no lot opens until QA records corrective action</source><translation>QA 記錄矯正措施之前不能開批</translation></message>
<message><source>no lot was delivered for more than {} {day|days}</source><translation>超過 {} 天沒有交貨</translation></message>
<message><source>no reading was entered</source><translation>未輸入讀數</translation></message>
<message><source>no reply within {}</source><translation>{} 內無應答</translation></message>
<message><source>no switching rule has been met</source><translation>未滿足任何轉移規則</translation></message>
<message><source>the pictures were not inspected</source><translation>無人查看</translation></message>
<message><source>none</source><translation>無</translation></message>
<message><source>none allowed</source><translation>不允許</translation></message>
<message><source>normal</source><translation>正常</translation></message>
<message><source>normal as soon as a lot has more than Ac defectives</source><translation>有一批不合格品數超過 Ac 即轉為正常</translation></message>
<message><source>normal once {} more {lot is|lots are} accepted in a row; discontinued if {} more {is|are} rejected</source><translation>再連續允收 {} 批轉為正常；再拒收 {} 批則暫停檢驗</translation></message>
<message><source>{}: normal, as a resubmitted lot is never on reduced inspection</source><translation>{}缺陷：正常（再提交批不採用減量檢驗）</translation></message>
<message><source>not confirmed: check it against the standard</source><translation>未核對：請對照標準確認</translation></message>
<message><source>not given, and no unit of this module has been timed</source><translation>未給出，此模組也沒有計時記錄</translation></message>
<message><source>not valid TOML: {}. Text and quantities go in straight double quotation marks, as in "5 V".</source><translation>不是有效的 TOML：{}。文字和數量須放在半形雙引號內，例如 "5 V"。</translation></message>
<message><source>not yet</source><translation>尚未</translation></message>
<message><source>not yet decided</source><translation>尚未決定</translation></message>
<message><source>nothing waiting</source><translation>沒有待發送的記錄</translation></message>
<message><source>on the hidden back side</source><translation>在看不見的背面</translation></message>
<message><source>only a diagnosis names that. Give a fault that is more exact.</source><translation>該寫法只用於診斷結果。請給出更具體的故障。</translation></message>
<message><source>open circuit</source><translation>開路</translation></message>
<message><source>opened as {}</source><translation>已開批，編號 {}</translation></message>
<message><source>option</source><translation>選項</translation></message>
<message><source>outside the viewing area</source><translation>在可視區外</translation></message>
<message><source>over 0.20 mm</source><translation>大於 0.20 mm</translation></message>
<message><source>over 0.25 mm</source><translation>大於 0.25 mm</translation></message>
<message><source>over 0.5 mm</source><translation>大於 0.5 mm</translation></message>
<message><source>over 1.5 mm</source><translation>大於 1.5 mm</translation></message>
<message><source>part</source><translation>片段</translation></message>
<message><source>part off its pad</source><translation>元件偏移</translation></message>
<message><source>part too high</source><translation>元件過高</translation></message>
<message><source>profile</source><translation>設定檔</translation></message>
<message><source>protective film out of place</source><translation>保護膜偏位</translation></message>
<message><source>reading the busy flag takes no time.</source><translation>讀忙旗標不佔用時間。</translation></message>
<message><source>reads a voltage at its VBUS pin, or with a shunt a current.</source><translation>只能讀取 VBUS 接腳的電壓，或配合分流電阻讀取電流。</translation></message>
<message><source>record {} ({} of lot {})</source><translation>記錄 {0}（批次 {2} 的 {1}）</translation></message>
<message><source>record {} ({})</source><translation>記錄 {}（{}）</translation></message>
<message><source>record {} was removed</source><translation>記錄 {} 已被刪除</translation></message>
<message><source>recorded</source><translation>僅記錄</translation></message>
<message><source>records {} to {} were removed</source><translation>記錄 {} 至 {} 已被刪除</translation></message>
<message><source>red</source><translation>紅色</translation></message>
<message><source>reduced</source><translation>減量</translation></message>
<message><source>reduced inspection is earned and awaits QA's approval: {}</source><translation>已具備減量條件，等待 QA 批准：{}</translation></message>
<message><source>rust on the frame</source><translation>鐵框生鏽</translation></message>
<message><source>rusty screw</source><translation>螺絲生鏽</translation></message>
<message><source>scratch or fibre</source><translation>刮傷或纖維</translation></message>
<message><source>scratched heat seal</source><translation>斑馬紙刮傷</translation></message>
<message><source>scratches or fibres</source><translation>刮傷或纖維</translation></message>
<message><source>Section</source><translation>章節</translation></message>
<message><source>section {}</source><translation>第 {} 節</translation></message>
<message><source>set by {}: {}</source><translation>由 {} 設定：{}</translation></message>
<message><source>short circuit</source><translation>短路</translation></message>
<message><source>signal</source><translation>訊號</translation></message>
<message><source>simple acceptance: a reading on or inside its limit passes</source><translation>簡單允收：讀數等於限值或在限值以內即合格</translation></message>
<message><source>simulated, with ideal instruments</source><translation>模擬，儀器為理想儀器</translation></message>
<message><source>single sampling</source><translation>單次抽樣</translation></message>
<message><source>single sampling, as lcdqc has no source for the table of {} here</source><translation>採用單次抽樣，因為 lcdqc 沒有此處{}表的來源</translation></message>
<message><source>single sampling, as the sources differ on {} here</source><translation>採用單次抽樣，因為各來源對此處的{}說法不一</translation></message>
<message><source>single sampling, as {} could take {} units, and the lot has {}</source><translation>採用單次抽樣，因為{}可能需要 {} 件，而本批只有 {} 件</translation></message>
<message><source>sort {}</source><translation>挑選 {}</translation></message>
<message><source>speck on the backlight</source><translation>背光異物</translation></message>
<message><source>specks on the backlight</source><translation>背光異物</translation></message>
<message><source>stage {} of {}</source><translation>第 {}/{} 階段</translation></message>
<message><source>stain</source><translation>汙漬</translation></message>
<message><source>stains</source><translation>汙漬</translation></message>
<message><source>start-up</source><translation>啟動</translation></message>
<message><source>state</source><translation>狀態</translation></message>
<message><source>stopped before the inspection was complete</source><translation>檢驗完成前已停止</translation></message>
<message><source>takes a maximum and no minimum.</source><translation>只能有上限，不能有下限。</translation></message>
<message><source>takes either pinouts, or up to 8 id_lines with ids.</source><translation>只能填 pinouts，或最多 8 條 id_lines 加 ids。</translation></message>
<message><source>test</source><translation>試驗</translation></message>
<message><source>the ROM's codes run from 10 to FF.</source><translation>ROM 的代碼為 10 至 FF。</translation></message>
<message><source>the attempt ended early</source><translation>本次測試提前結束</translation></message>
<message><source>the backlight test needs up to {}, above the absolute maximum of {} at {}.</source><translation>背光測試最高需要 {0}，超過 {2} 時的絕對最大額定值 {1}。</translation></message>
<message><source>the computer reads the busy flag too late to judge {}</source><translation>電腦讀取忙旗標太晚，無法按 {} 判定</translation></message>
<message><source>the criterion</source><translation>判定項目</translation></message>
<message><source>the date "{}" could be {}. Write it with the year first.</source><translation>日期「{}」可能是 {}。請把年份寫在最前。</translation></message>
<message><source>the jig cannot drive and measure this backlight</source><translation>治具不能驅動並測量此背光</translation></message>
<message><source>the jig cannot light this backlight</source><translation>治具不能點亮此背光</translation></message>
<message><source>the jig cannot reverse the backlight's supply</source><translation>治具不能使背光電源反向</translation></message>
<message><source>the jig cannot set VDD to {}</source><translation>治具不能把 VDD 設為 {}</translation></message>
<message><source>the jig cannot set VOP</source><translation>治具不能設定 VOP</translation></message>
<message><source>the jig has four data lines, so DB0 to DB3 are unused</source><translation>治具只有四條資料線，未用到 DB0 至 DB3</translation></message>
<message><source>the jig has no meter for it</source><translation>治具沒有相應的儀表</translation></message>
<message><source>the jig has no meter for it that the station can read</source><translation>治具沒有工作站可自動讀取的相應儀表</translation></message>
<message><source>the last {} lots were accepted with {} {defective|defectives} in {} units; Table VIII's limit number is {} ({})</source><translation>最近 {0} 批均被允收，{2} 件中有 {1} 件不合格；表 VIII 的界限數為 {3}（{4}）</translation></message>
<message><source>the line is too long.</source><translation>該行過長。</translation></message>
<message><source>the link was dropped</source><translation>連線已中斷</translation></message>
<message><source>the note</source><translation>備註</translation></message>
<message><source>the readings are recorded for trend, and no limit applies to them</source><translation>讀數僅用於趨勢記錄，不適用限值</translation></message>
<message><source>the spec gives no range for VOP</source><translation>規格未給出 VOP 範圍</translation></message>
<message><source>The spec has no dots for code {}. Write ?? for it.</source><translation>規格中沒有代碼 {} 的點陣。請寫 ?? 代替。</translation></message>
<message><source>The spec has no font, and these are not the usual shapes.</source><translation>規格中沒有字型檔，且這些不是常見的字形。</translation></message>
<message><source>the spec has no font, so only the codes that all ROMs share are judged: 20 to 7A, but for 5C</source><translation>規格中沒有字型檔，因此僅判定所有 ROM 共有的代碼：20 至 7A，5C 除外</translation></message>
<message><source>the spec has no limit for it</source><translation>規格中沒有此項限值</translation></message>
<message><source>the standard was changed to {}</source><translation>標準已改為 {}</translation></message>
<message><source>the test ended early</source><translation>測試提前結束</translation></message>
<message><source>the text is in no known encoding. Save it as UTF-8.</source><translation>文字的編碼無法識別。請儲存為 UTF-8。</translation></message>
<message><source>the text is not valid {}. Save it as UTF-8.</source><translation>文字不是有效的 {}。請儲存為 UTF-8。</translation></message>
<message><source>the verdict on this {} finding depends on {}, which it lacks.</source><translation>這條 {} 記錄的判定取決於 {}，但沒有給出。</translation></message>
<message><source>there is no lot "{}" in this database. lcdqc lot list shows the ids.</source><translation>此資料庫中沒有批次「{}」。lcdqc lot list 可列出編號。</translation></message>
<message><source>this is not a text file.</source><translation>這不是文字檔案。</translation></message>
<message><source>this lot was already received, as {}, but with {} units instead of {}.</source><translation>此批已收貨，編號 {}，但數量為 {} 件，而不是 {} 件。</translation></message>
<message><source>this plan rests on one source, whose first Re was corrected: check it against the standard</source><translation>此方案僅有一個來源，且其第一個 Re 已被更正：請對照標準確認</translation></message>
<message><source>this plan rests on one source: check it against the standard</source><translation>此方案僅有一個來源：請對照標準確認</translation></message>
<message><source>tightened</source><translation>加嚴</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; reduced needs at least {} more accepted {lot|lots}</source><translation>5 批中拒收 2 批即加嚴；至少再允收 {} 批方可減量</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; reduced needs more units or fewer defectives for Table VIII</source><translation>5 批中拒收 2 批即加嚴；按表 VIII，減量還需更多樣品或更少不合格品</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; the switching score is {} of the {} that reduced needs</source><translation>5 批中拒收 2 批即加嚴；轉換分數為 {}，達到 {} 方可減量</translation></message>
<message><source>tightened if a lot is rejected within the next {} {lot|lots}</source><translation>接下來 {} 批中有 1 批被拒收即加嚴</translation></message>
<message><source>tilted flat cable</source><translation>排線歪斜</translation></message>
<message><source>tilted part</source><translation>元件歪斜</translation></message>
<message><source>ready for the chamber</source><translation>待放入試驗箱</translation></message>
<message><source>too little solder</source><translation>焊錫不足</translation></message>
<message><source>Try it</source><translation>試執行</translation></message>
<message><source>two decrementing writes from 05</source><translation>從 05 遞減寫入兩次</translation></message>
<message><source>two incrementing reads from 04</source><translation>從 04 遞增讀取兩次</translation></message>
<message><source>uneven cable joint</source><translation>排線焊點不平</translation></message>
<message><source>unit {}</source><translation>樣品 {}</translation></message>
<message><source>awaiting final measurements</source><translation>待試驗後測試</translation></message>
<message><source>not started</source><translation>未開始</translation></message>
<message><source>unknown column "{}". Did you mean "{}"?</source><translation>未知的欄「{}」。是否指「{}」？</translation></message>
<message><source>unknown encoding "{}". Try windows-1252, gbk or big5.</source><translation>未知的編碼「{}」。請嘗試 windows-1252、gbk 或 big5。</translation></message>
<message><source>unknown measure "{}". Use one of: {}.</source><translation>未知的量「{}」。請使用：{}。</translation></message>
<message><source>unknown {} "{}". {}</source><translation>未知的{}「{}」。{}</translation></message>
<message><source>unreadable marking</source><translation>標識不清</translation></message>
<message><source>up to 0.10 mm</source><translation>不大於 0.10 mm</translation></message>
<message><source>up to 0.3 mm</source><translation>不大於 0.3 mm</translation></message>
<message><source>up to 1.0 mm</source><translation>不大於 1.0 mm</translation></message>
<message><source>up to {}</source><translation>至 {}</translation></message>
<message><source>value</source><translation>值</translation></message>
<message><source>void in a dot</source><translation>點內缺損</translation></message>
<message><source>voids in dots</source><translation>點內缺損</translation></message>
<message><source>Wavelength</source><translation>波長</translation></message>
<message><source>weak heat seal</source><translation>斑馬紙粘接不牢</translation></message>
<message><source>white spot</source><translation>白點</translation></message>
<message><source>white spots</source><translation>白點</translation></message>
<message><source>width 0.03–0.05 mm</source><translation>寬度 0.03–0.05 mm</translation></message>
<message><source>width 0.1–0.2 mm</source><translation>寬度 0.1–0.2 mm</translation></message>
<message><source>width 0.2–0.3 mm</source><translation>寬度 0.2–0.3 mm</translation></message>
<message><source>width 0.3 mm or more</source><translation>寬度不小於 0.3 mm</translation></message>
<message><source>width over 0.05 mm</source><translation>寬度大於 0.05 mm</translation></message>
<message><source>width under 0.1 mm</source><translation>寬度小於 0.1 mm</translation></message>
<message><source>width up to 0.03 mm</source><translation>寬度不大於 0.03 mm</translation></message>
<message><source>would open: {}</source><translation>將開批：{}</translation></message>
<message><source>write it like "&gt; 10 mm" or "&gt;= 5 mm".</source><translation>請寫成 "&gt; 10 mm" 或 "&gt;= 5 mm"。</translation></message>
<message><source>write it like {}.</source><translation>請寫成 {}。</translation></message>
<message><source>wrong or missing part</source><translation>錯件或缺件</translation></message>
<message><source>zero-acceptance plans stop at AQL 10.</source><translation>零缺陷方案的 AQL 最大為 10。</translation></message>
<message><source>{} (in-house limit)</source><translation>{}（內控限值）</translation></message>
<message><source>{} (pin {})</source><translation>{}（接腳 {}）</translation></message>
<message><source>{} (withdrawn)</source><translation>{}（已撤回）</translation></message>
<message><source>{} ({} of {})</source><translation>{}（{} / {}）</translation></message>
<message><source>{} AQL {}</source><translation>{} AQL {}</translation></message>
<message><source>{} Check the multimeter's leads and range, and then the board. Nothing was saved.</source><translation>{} 請檢查三用電表的測試棒和量程，再檢查類比板。未儲存任何內容。</translation></message>
<message><source>{} {}.</source><translation>{}{}。</translation></message>
<message><source>{}, accepted</source><translation>{}，允收機率</translation></message>
<message><source>{}, and more to come</source><translation>{}，尚需繼續</translation></message>
<message><source>{}, as the standard has no {} for so small a plan</source><translation>採用{}，因為標準對這樣小的方案沒有{}</translation></message>
<message><source>{}, at {}</source><translation>{}，{}</translation></message>
<message><source>{} Run lcdqc jig calibrate.</source><translation>{} 請執行 lcdqc jig calibrate。</translation></message>
<message><source>{} allowed</source><translation>允許 {} 個</translation></message>
<message><source>{} already uses another font of the name {}. Rename this one.</source><translation>{} 已使用另一個名為 {} 的字型檔。請重新命名此字型檔。</translation></message>
<message><source>{} and {}</source><translation>{}和{}</translation></message>
<message><source>{} and {} are already one supplier.</source><translation>{} 和 {} 已是同一供應商。</translation></message>
<message><source>{} and {} are shorted</source><translation>{} 與 {} 短路</translation></message>
<message><source>{} and {} are shorted (pins {} and {})</source><translation>{} 與 {} 短路（接腳 {} 和 {}）</translation></message>
<message><source>{} and {} to measure; {} while someone looks</source><translation>測量時 {} 和 {}；觀察時 {}</translation></message>
<message><source>{} at {}</source><translation>{}，位於{}</translation></message>
<message><source>{} becomes this supplier, with one history. It cannot be undone.</source><translation>{} 將併入此供應商，共用一份歷史。此操作不能撤銷。</translation></message>
<message><source>{} bit {} is stuck at {}</source><translation>{} 的第 {} 位恆為 {}</translation></message>
<message><source>{} cannot be read ({}). Run lcdqc db verify.</source><translation>無法讀取{}（{}）。請執行 lcdqc db verify。</translation></message>
<message><source>{} cannot be right for the board's {}, which should be near {}.</source><translation>{} 不可能是類比板 {} 的值，它應接近 {}。</translation></message>
<message><source>{} changes when {} is written</source><translation>寫入 {1} 時 {0} 發生變化</translation></message>
<message><source>{} cosmetic {criterion is|criteria are} borrowed, and in-house</source><translation>{} 個外觀判定專案為借用，屬內控</translation></message>
<message><source>{} could be any of {}. Give the whole id.</source><translation>{} 可能是以下任何一個：{}。請輸入完整編號。</translation></message>
<message><source>{} defect</source><translation>{}缺陷</translation></message>
<message><source>{} does not follow from the one before it in its chain: one of them was replaced or inserted</source><translation>{}與鏈中前一條記錄不銜接：其中一條被替換或插入</translation></message>
<message><source>{} exists, and a backup never overwrites a file. Give another name.</source><translation>{} 已存在，備份從不覆蓋檔案。請換一個名稱。</translation></message>
<message><source>{1}: {0}, as {2}</source><translation>{1}：{0}（{2}）</translation></message>
<message><source>{} from {}</source><translation>{1} 的 {0}</translation></message>
<message><source>{} from {} is already sampled so.</source><translation>{1} 所供的 {0} 已經按此方式抽樣。</translation></message>
<message><source>{} has format {}, from a newer lcdqc; this one reads up to format {}. Install the newer version.</source><translation>{} 的格式為 {}，來自較新的 lcdqc；本程式最高可讀格式 {}。請安裝新版本。</translation></message>
<message><source>{} has no [board]. Other meters are calibrated by their makers' methods, and their dates go in the jig file.</source><translation>{} 沒有 [board]。其他儀表按其製造商的方法校正，日期寫入治具檔案。</translation></message>
<message><source>{} has no character with any dots, from code 10 on.</source><translation>{} 從代碼 10 起沒有任何帶點的字元。</translation></message>
<message><source>{} has no earlier lot {} of this module, so this is no resubmission.</source><translation>{} 此前沒有該模組的批號 {}，因此這不是再提交批。</translation></message>
<message><source>{} has no such class.</source><translation>{} 沒有此等級。</translation></message>
<message><source>{} has not come yet. Record the exposure once the units are out.</source><translation>{} 尚未到來。請在樣品取出後再記錄。</translation></message>
<message><source>{} has the only QA account. Add another first.</source><translation>{} 是唯一的 QA 帳戶。請先新增另一個。</translation></message>
<message><source>{} has the pinout {}, but the jig's adapter is for {}. It was not powered. Fit the right adapter.</source><translation>{} 的接腳排列為 {}，但治具的轉接板適用於 {}。未通電。請換上正確的轉接板。</translation></message>
<message><source>{} holds nothing: its address decoder is faulty</source><translation>{} 存不住資料：位址譯碼器有故障</translation></message>
<message><source>{} holds real units, so it takes no simulated ones. Use another database for training.</source><translation>{} 含有真實樣品，因此不接收模擬樣品。培訓請使用其他資料庫。</translation></message>
<message><source>{} holds simulated units, so it takes no real ones. Use another database, or move this file away.</source><translation>{} 含有模擬樣品，因此不接收真實樣品。請使用其他資料庫，或移走此檔案。</translation></message>
<message><source>{} in any 10 × 10 mm</source><translation>任意 10 × 10 mm 內允許 {} 個</translation></message>
<message><source>{} in {} characters, from {}</source><translation>{}，涉及 {} 個字元，始於{}</translation></message>
<message><source>{} is a database, and lcdqc never overwrites one. Give another name.</source><translation>{} 是資料庫，lcdqc 從不覆蓋資料庫。請換一個名稱。</translation></message>
<message><source>{} is beyond the meter's range of {}; it must be {}</source><translation>{} 超出儀表量程 {}；應為 {}</translation></message>
<message><source>{} is empty.</source><translation>{}為空。</translation></message>
<message><source>{} is in the past.</source><translation>{} 是過去的日期。</translation></message>
<message><source>{} is longer than {} characters.</source><translation>{}超過 {} 個字元。</translation></message>
<message><source>{} is more than {} from the viewing area.</source><translation>{} 距可視區超過 {}。</translation></message>
<message><source>{} is not UTF-8 text. Check the terminal's encoding.</source><translation>{}不是 UTF-8 文字。請檢查終端的編碼。</translation></message>
<message><source>{} is not a standard rate, such as 9600.</source><translation>{} 不是標準波特率（如 9600）。</translation></message>
<message><source>{} is not a usable GPIO chip: {}. gpiodetect lists the chips.</source><translation>{} 不是可用的 GPIO 晶片：{}。gpiodetect 可列出晶片。</translation></message>
<message><source>{} is not a whole number from {} to {}.</source><translation>{} 不是 {} 至 {} 之間的整數。</translation></message>
<message><source>{} is not an lcdqc database, and was left as it is. Name another file with --db.</source><translation>{} 不是 lcdqc 資料庫，未作改動。請用 --db 指定其他檔案。</translation></message>
<message><source>{} is not an ordinary file. Give a file name.</source><translation>{} 不是普通檔案。請給出檔名。</translation></message>
<message><source>{} is not judged as another criterion.</source><translation>{} 不按其他項目判定。</translation></message>
<message><source>{} is open</source><translation>{} 開路</translation></message>
<message><source>{} is out of range, beyond {}. Look for a short, or use a meter with more range.</source><translation>{} 超出量程，超過 {}。請檢查是否短路，或改用量程更大的儀表。</translation></message>
<message><source>{} is outside the possible 0 to {}.</source><translation>{} 超出可能的範圍 0 至 {}。</translation></message>
<message><source>{} is shorted: the logic draws all {} that the supply allows</source><translation>{} 短路：邏輯部分耗盡了電源允許的 {}</translation></message>
<message><source>{} is shown as in-house, since it borrows: {}</source><translation>{} 顯示為內控，因為它借用了：{}</translation></message>
<message><source>{} is stuck high</source><translation>{} 恆為高準位</translation></message>
<message><source>{} is stuck low</source><translation>{} 恆為低準位</translation></message>
<message><source>{} is too coarse for {}: it is uncertain by ±{}, and a limit of {} needs ±{} or better. Use a finer meter.</source><translation>{} 的精度不足以測量{}：其不確定度為 ±{}，而限值 {} 需要 ±{} 或更好。請使用更精密的儀表。</translation></message>
<message><source>{} is too large.</source><translation>{} 過大。</translation></message>
<message><source>{} is too many to accept (Ac {}) and too few to reject (Re {})</source><translation>{}，既不能允收（Ac {}），也不足以拒收（Re {}）</translation></message>
<message><source>{} is {}; it must be {}</source><translation>{} 為 {}；要求 {}</translation></message>
<message><source>{} min</source><translation>{} 分鐘</translation></message>
<message><source>{} {lot|lots}. Control limits need {}.</source><translation>{} 批。管制界限需要 {} 批。</translation></message>
<message><source>{} of {}</source><translation>{} / {}</translation></message>
<message><source>{} of {} units tested, the sample included: {} good, {} defective</source><translation>{1} 件中已測 {0} 件（含樣本）：{2} 件合格，{3} 件不合格</translation></message>
<message><source>{} of {} · Ac {} · Re {}</source><translation>{} / {} · Ac {} · Re {}</translation></message>
<message><source>{} or {}</source><translation>{}或 {}</translation></message>
<message><source>{} reads {} instead of {}</source><translation>{} 讀為 {}，而應為 {}</translation></message>
<message><source>{} recorded corrective action: {}</source><translation>{} 記錄了矯正措施：{}</translation></message>
<message><source>{} {record matches its hash|records match their hashes}. The last is {}.</source><translation>{} 條記錄與其雜湊值相符。最後一個是 {}。</translation></message>
<message><source>{} {record|records} waiting since {}</source><translation>{} 條記錄自 {} 起等待發送</translation></message>
<message><source>{} reported irregular production: {}</source><translation>{} 報告生產不穩定：{}</translation></message>
<message><source>{} shows nothing without its backlight, and the jig has no supply that stays within {} and {}. Add a viewing supply.</source><translation>{} 沒有背光就無法顯示，而治具沒有能保持在 {} 和 {} 以內的電源。請增加觀察用電源。</translation></message>
<message><source>{} (cumulative), of a sample of {}</source><translation>{}（累計），樣本量 {}</translation></message>
<message><source>{} to {}</source><translation>{} 至 {}</translation></message>
<message><source>{} to {} ({})</source><translation>{} 至 {}（{}）</translation></message>
<message><source>{} {unit|units}</source><translation>{} 件</translation></message>
<message><source>{} {unit|units}, mean {} {}</source><translation>{} 件，均值 {} {}</translation></message>
<message><source>{} was added to the schema</source><translation>{} 被加入資料庫結構</translation></message>
<message><source>{} was altered or inserted: it does not match its hash</source><translation>{}被改動或插入：與其雜湊值不符</translation></message>
<message><source>{} was altered. Run lcdqc db verify.</source><translation>{}已被改動。請執行 lcdqc db verify。</translation></message>
<message><source>{} was removed from the schema or changed</source><translation>{} 已從資料庫結構中刪除或被更改</translation></message>
<message><source>{} within 10 × 10 mm; {} allowed</source><translation>10 × 10 mm 內有 {}；允許 {} 個</translation></message>
<message><source>{} {} bit {} changes when it is read</source><translation>{} {} 的第 {} 位元在讀取時改變</translation></message>
<message><source>{} {} changes when {} is written</source><translation>寫 {2} 時 {0} {1} 隨之改變</translation></message>
<message><source>{} {} in all; {} allowed</source><translation>合計 {} 個{}；允許 {} 個</translation></message>
<message><source>{} {} loses its data: bit {} does not keep a {} for {}</source><translation>{} {} 遺失資料：第 {} 位元不能把 {} 保持 {}</translation></message>
<message><source>{} {} of {}</source><translation>{0} 個{1}（{2}）</translation></message>
<message><source>{}, between Ac {} and Re {}, which accepts and ends reduced inspection</source><translation>{}，介於 Ac {} 與 Re {} 之間：允收，並終止減量檢驗</translation></message>
<message><source>{}, but this plan cannot accept on so few units</source><translation>{}，但此方案在這麼少的件數下不能允收</translation></message>
<message><source>{}, column {}</source><translation>{}，{} 欄</translation></message>
<message><source>{}, level {}, {} ({})</source><translation>{}，檢驗水平 {}，{}（{}）</translation></message>
<message><source>{}, marginal</source><translation>{}，臨界</translation></message>
<message><source>{}, none if {}</source><translation>{}，若 {} 則不允許</translation></message>
<message><source>{}, or {}</source><translation>{}，或{}</translation></message>
<message><source>{}, page {} of {}</source><translation>{}，第 {} 頁，共 {} 頁</translation></message>
<message><source>{}, process</source><translation>{}，過程</translation></message>
<message><source>{}, revision {}</source><translation>{}，版本 {}</translation></message>
<message><source>{}, row {}</source><translation>{}，第 {} 列</translation></message>
<message><source>{}, this lot</source><translation>{}，本批</translation></message>
<message><source>{}, typed</source><translation>{}，手工輸入</translation></message>
<message><source>{}, with a guard band of {}</source><translation>{}，保護帶為 {}</translation></message>
<message><source>{}, σ {} {}, Ppk {} (one-sided, against the datasheet's limit).</source><translation>{}，σ {} {}，Ppk {}（單側，按規格書限值）。</translation></message>
<message><source>{}, σ {} {}, Ppk {}.</source><translation>{}，σ {} {}，Ppk {}。</translation></message>
<message><source>{}. Ppk is left out: the readings do not vary.</source><translation>{}。未列出 Ppk：讀數沒有變化。</translation></message>
<message><source>{}. σ and Ppk are left out: they need at least {} units.</source><translation>{}。未列出 σ 和 Ppk：至少需要 {} 件。</translation></message>
<message><source>{}: a position needs both x_mm and y_mm.</source><translation>{}：位置需要同時給出 x_mm 和 y_mm。</translation></message>
<message><source>{}: a quotation mark is never closed.</source><translation>{}：有一個引號沒有閉合。</translation></message>
<message><source>{}: cannot make this folder: {}.</source><translation>{}：無法建立此資料夾：{}。</translation></message>
<message><source>{}: cannot read it: {}.</source><translation>{}：無法讀取：{}。</translation></message>
<message><source>{}: cannot write it: {}.</source><translation>{}：無法寫入：{}。</translation></message>
<message><source>{}: it takes a reverse voltage and a maximum current, so it is not tested</source><translation>{}：需要反向電壓和最大電流，因此不測試</translation></message>
<message><source>{}: its folder does not exist.</source><translation>{}：其資料夾不存在。</translation></message>
<message><source>{}: larger than the limit of {} MiB.</source><translation>{}：超過 {} MiB 的上限。</translation></message>
<message><source>{}: more than the limit of {} rows.</source><translation>{}：超過 {} 列的上限。</translation></message>
<message><source>{}: n {}, Ac {}, Re {}</source><translation>{}：n {}，Ac {}，Re {}</translation></message>
<message><source>{}: no header row with a column named {}.</source><translation>{}：沒有含 {} 欄的標題列。</translation></message>
<message><source>{}: none allowed</source><translation>{}：不允許</translation></message>
<message><source>{}: the code {} is there twice.</source><translation>{}：代碼 {} 出現了兩次。</translation></message>
<message><source>{}: the in-house default is {}</source><translation>{}：內控預設值為 {}</translation></message>
<message><source>{}: the name must end in one of: {}</source><translation>{}：名稱必須以下列之一結尾：{}</translation></message>
<message><source>{}: there is no database here.</source><translation>{}：此處沒有資料庫。</translation></message>
<message><source>{}: there is resistance in series, in the backlight or at {} or {}</source><translation>{}：背光內部或 {}、{} 處存在串聯電阻</translation></message>
<message><source>{}: {} cells, but the header has {}. Put quotation marks round a value that holds "{}".</source><translation>{}：有 {} 個儲存格，但表頭有 {} 個。含有「{}」的值請加引號。</translation></message>
<message><source>{}: {} defective</source><translation>{}：{} 件不合格</translation></message>
<message><source>{}: {} defective in {}</source><translation>{0}：{2} 件中 {1} 件不合格</translation></message>
<message><source>{}; none allowed</source><translation>{}；不允許</translation></message>
<message><source>{}; the acceptance number is {}</source><translation>{}；允收數為 {}</translation></message>
<message><source>{}; the rejection number is {}</source><translation>{}；拒收數為 {}</translation></message>
<message><source>{}; {} allowed</source><translation>{}；允許 {} 個</translation></message>
<message><source>−10 °C</source><translation>−10 °C</translation></message>
<message><source>−20 °C</source><translation>−20 °C</translation></message>
<message><source>−30 °C</source><translation>−30 °C</translation></message>
<message><source>✓ Ready to try</source><translation>✓ 可以試執行</translation></message>
<message><source>✓ Uneven light</source><translation>✓ 背光不均</translation></message>
<message><source>✗ To mend</source><translation>✗ 待修正</translation></message>
<message><source>✗ {} defect: {}</source><translation>✗ {}缺陷：{}</translation></message>
<message><source>is "{}". {}</source><translation>為「{}」。{}</translation></message>
<message><source>is 0x{}. This chip answers at 0x{} to 0x{}.</source><translation>為 0x{}。此晶片的位址是 0x{} 至 0x{}。</translation></message>
<message><source>needs gpio.write_enable and gpio.read_enable, both with active_low = true.</source><translation>需要 gpio.write_enable 和 gpio.read_enable，且都設 active_low = true。</translation></message>
<message><source>the backlight was not warmed up</source><translation>未顯示畫面，背光沒有預熱</translation></message>
<message><source>{}. No single fault explains it, so several lines may be bad</source><translation>{}。沒有單一故障能夠解釋，可能有多條線不良</translation></message>
<message><source>"{}" is a new supplier, with no history. Is it "{}"?</source><translation>「{}」是新供應商，沒有歷史記錄。是否就是「{}」？</translation></message>
<message><source>"{}" is close to "{}", whose history bears on this lot. If it is that supplier, use that name. If not, QA opens the lot as one from a new supplier.</source><translation>「{}」與「{}」相近，後者的歷史記錄與本批有關。若是同一供應商，請使用該名稱；否則由 QA 按新供應商開批。</translation></message>
<message><source>A lot of {} has too few units for those that are on record.</source><translation>批次 {} 少於已有記錄的樣品數。</translation></message>
<message><source>A unit can have at most {} findings.</source><translation>每個樣品最多可有 {} 條外觀記錄。</translation></message>
<message><source>A unit of lot {} is being tested. Try again when it is done.</source><translation>批次 {} 有樣品正在測試。請在測試結束後重試。</translation></message>
<message><source>A unit takes more than 0 and at most 600 minutes.</source><translation>每件用時須大於 0 且不超過 600 分鐘。</translation></message>
<message><source>Absolute maximum</source><translation>絕對最大值</translation></message>
<message><source>Absolute VDD</source><translation>VDD 極限值</translation></message>
<message><source>Accept the deviation (QA)</source><translation>接受偏差（QA）</translation></message>
<message><source>Another program is using {}. Finish or close that first.</source><translation>另一個程式正在使用 {}。請先結束或關閉該程式。</translation></message>
<message><source>Another stage is needed: pull {} more {unit|units}.</source><translation>需要進入下一階段：請再抽取 {} 件。</translation></message>
<message><source>Area</source><translation>區域</translation></message>
<message><source>As last decided. It cannot be checked: {}</source><translation>以最近一次判定為準，無法核對：{}</translation></message>
<message><source>Attempt {} is not the latest with evidence against its unit. Name that one.</source><translation>第 {} 次測試不是該樣品最近一次有不良記錄的測試。請指定那一次。</translation></message>
<message><source>Attempts interrupted</source><translation>中斷的測試</translation></message>
<message><source>BROKEN RECORDS: {}</source><translation>記錄已損壞：{}</translation></message>
<message><source>Correct the quantity or the plan</source><translation>更正數量或方案</translation></message>
<message><source>Defects found: see the report</source><translation>發現缺陷：見報告</translation></message>
<message><source>Deviation</source><translation>偏差</translation></message>
<message><source>Deviation accepted</source><translation>偏差已接受</translation></message>
<message><source>Dropped or missing</source><translation>掉落或缺失</translation></message>
<message><source>Entered and then corrected: {}</source><translation>錄入後已更正：{}</translation></message>
<message><source>For QA: a defect was found beyond its class's own sample, at position {}. The unit is rejected, and counts among all the units inspected.</source><translation>請 QA 注意：在位置 {} 發現超出該等級樣本範圍的缺陷。該樣品判為不良，並計入全部已檢樣品。</translation></message>
<message><source>Font</source><translation>字型檔</translation></message>
<message><source>Font file</source><translation>字型檔檔案</translation></message>
<message><source>For</source><translation>對象</translation></message>
<message><source>font file {}</source><translation>字型檔檔案 {}</translation></message>
<message><source>For a defect that is found in its stock, which is then held. The lot keeps its verdict.</source><translation>用於庫存中發現的缺陷，庫存隨即凍結。該批的判定不變。</translation></message>
<message><source>For a defect that no criterion covers, such as cracked glass or a bent pin. Give its class, and say what it is.</source><translation>用於判定標準未涵蓋的缺陷，如玻璃破裂或引腳彎曲。請給出等級並加以描述。</translation></message>
<message><source>Go on with that lot. If its quantity is wrong, correct it there.</source><translation>請繼續檢驗該批。若數量有誤，請在該批中更正。</translation></message>
<message><source>HELD: this lot waits for QA</source><translation>暫扣：本批等待 QA 處理</translation></message>
<message><source>Held</source><translation>暫扣</translation></message>
<message><source>Defective, all units</source><translation>全部已檢不合格數</translation></message>
<message><source>In progress or interrupted: no end is on record</source><translation>進行中或已中斷：沒有結束記錄</translation></message>
<message><source>Interrupted</source><translation>已中斷</translation></message>
<message><source>Interrupted: the program ended or the power was cut</source><translation>已中斷：程式結束或斷電</translation></message>
<message><source>It counts as rejected in the supplier's history.</source><translation>在供應商曆史中計為拒收。</translation></message>
<message><source>It is accepted, although its defectives reach the rejection number.</source><translation>儘管不良數已達拒收數，仍予允收。</translation></message>
<message><source>It is reseated</source><translation>已重新放置</translation></message>
<message><source>It starts with no history.</source><translation>從無歷史記錄開始。</translation></message>
<message><source>Its history applies.</source><translation>適用其歷史記錄。</translation></message>
<message><source>Its records are broken</source><translation>其記錄已損壞</translation></message>
<message><source>Kept from the last attempt: {} {finding|findings} and {} {reading|readings}.</source><translation>沿用上次測試的 {} 條外觀記錄和 {} 個讀數。</translation></message>
<message><source>Let the failure stand</source><translation>維持不良判定</translation></message>
<message><source>Lot {} already has that quantity, and the plan that is due.</source><translation>批次 {} 已是該數量，且方案符合要求。</translation></message>
<message><source>Lot {} can come back only after QA has sent it for rework, sorting or return.</source><translation>批次 {} 須經 QA 處置為返工、全檢或退貨後才能再次提交。</translation></message>
<message><source>Lot {} has changed meanwhile, and this unit is not the one to test.</source><translation>批次 {} 已發生變化，當前不應測試此樣品。</translation></message>
<message><source>Lot {} has come back as {}, so its disposition stands.</source><translation>批次 {} 已作為 {} 再次提交，其處置不可更改。</translation></message>
<message><source>Lot {} is decided.</source><translation>批次 {} 已判定。</translation></message>
<message><source>Lot {} is held. Release or reject it before signing it off.</source><translation>批次 {} 處於暫扣狀態。請先放行或拒收，再簽核。</translation></message>
<message><source>Lot {} is not accepted. Its status is: {}.</source><translation>批次 {} 未被允收。其狀態為：{}。</translation></message>
<message><source>Lot {} is not held. Its status is: {}.</source><translation>批次 {} 未被暫扣。其狀態為：{}。</translation></message>
<message><source>New from this</source><translation>以此新建</translation></message>
<message><source>New lots can no longer open on the spec that was added for this model.</source><translation>新批次將不能再使用為該型號新增的規格。</translation></message>
<message><source>No supplier "{}" is on record.</source><translation>記錄中沒有供應商「{}」。</translation></message>
<message><source>No unit is left to take its place, so the sample would be smaller.</source><translation>沒有剩餘產品可以替補，樣本量將減少。</translation></message>
<message><source>No unit is left to take the place of unit {}.</source><translation>沒有剩餘產品可以替補樣品 {}。</translation></message>
<message><source>No, {} is another supplier</source><translation>不是，{} 是另一家供應商</translation></message>
<message><source>Nonconformance raised</source><translation>已開立不合格報告</translation></message>
<message><source>Not stored yet: {}</source><translation>尚未儲存：{}</translation></message>
<message><source>Only QA can open this lot.</source><translation>只有 QA 能開立此批。</translation></message>
<message><source>Other defect</source><translation>其他缺陷</translation></message>
<message><source>QA has decided this lot, so its sample stands.</source><translation>QA 已判定本批，其樣本不可更改。</translation></message>
<message><source>Quantity or plan corrected</source><translation>數量或方案已更正</translation></message>
<message><source>Raise a nonconformance</source><translation>開立不合格報告</translation></message>
<message><source>Record it again</source><translation>重新記錄試驗過程</translation></message>
<message><source>Reject the held lot</source><translation>拒收暫扣批次</translation></message>
<message><source>Rejected by QA. {}</source><translation>由 QA 拒收。{}</translation></message>
<message><source>Rejected from hold</source><translation>暫扣後拒收</translation></message>
<message><source>Release or reject this lot</source><translation>請放行或拒收本批</translation></message>
<message><source>Release the held lot</source><translation>放行暫扣批次</translation></message>
<message><source>Released by QA. {}</source><translation>由 QA 放行。{}</translation></message>
<message><source>Released from hold</source><translation>暫扣後放行</translation></message>
<message><source>Removed {}.</source><translation>已移除 {}。</translation></message>
<message><source>Serial {} has failed, and cannot go into the chamber. Take another unit.</source><translation>序列號 {} 已判為不良，不能放入試驗箱。請另取一個樣品。</translation></message>
<message><source>Since lot {} was opened, a stricter plan has become due. {}. Correct the lot to that plan (lcdqc lot correct), or have QA cancel it.</source><translation>批 {} 開批之後，應採用更嚴的方案。{}。請將該批更正為該方案（lcdqc lot correct），或由 QA 取消。</translation></message>
<message><source>Single</source><translation>單次</translation></message>
<message><source>Single, double and multiple sampling for a lot of {}</source><translation>批次為 {} 時的單次、雙次和多次抽樣</translation></message>
<message><source>Single, double and multiple sampling for {} from {}, at the quality of its latest lots.</source><translation>按最近各批的品質，比較 {1} 所供 {0} 的單次、雙次和多次抽樣。</translation></message>
<message><source>Single, double, multiple</source><translation>單次、雙次、多次</translation></message>
<message><source>Storing the result…</source><translation>正在儲存結果…</translation></message>
<message><source>Take the same unit as before.</source><translation>請取上次的同一個樣品。</translation></message>
<message><source>Take the same unit as before: serial {}.</source><translation>請取上次的同一個樣品：序列號 {}。</translation></message>
<message><source>Tested units stay. Any stricter plan that is now due applies.</source><translation>已測樣品保留。若現在應採用更嚴的方案，則隨之生效。</translation></message>
<message><source>That finding is from an earlier attempt. It stands unless QA voids that attempt.</source><translation>該外觀記錄來自先前的測試。除非 QA 作廢那次測試，否則一直有效。</translation></message>
<message><source>The attempt {} is missing from the records. Run lcdqc db verify.</source><translation>記錄中缺少測試 {}。請執行 lcdqc db verify。</translation></message>
<message><source>The chain had reached record {}, by its head file. That record is missing, or is another</source><translation>據鏈標頭檔案，記錄鏈曾到達記錄 {}。該記錄已缺失或被替換</translation></message>
<message><source>The chain of records is broken: {}. Nothing is decided until QA restores a backup, or accepts the loss with lcdqc db accept.</source><translation>記錄鏈已斷開：{}。在 QA 恢復備份或用 lcdqc db accept 確認損失之前，不作任何判定。</translation></message>
<message><source>The clock says {}, more than a year after the last record, of {}. If that is wrong, set it, or records will carry that time.</source><translation>時鐘顯示 {}，比最後一條記錄（{}）晚一年以上。若有誤請校準，否則記錄將使用該時間。</translation></message>
<message><source>The lot is held. Quarantine it for QA.</source><translation>本批已暫扣。請單獨存放，等待 QA 處理。</translation></message>
<message><source>The next unit of the draw takes its place, on the record.</source><translation>由抽樣順序中的下一個產品替補，並記錄在案。</translation></message>
<message><source>The plan would become easier: {}.</source><translation>方案將變寬：{}。</translation></message>
<message><source>The plant has records of this station that its file lacks: they were removed, or the file is an older copy</source><translation>工廠資料庫中有本工位檔案所缺少的記錄：這些記錄被刪除了，或該檔案是較舊的副本</translation></message>
<message><source>The records are intact, so there is nothing to accept.</source><translation>記錄完好，無需確認。</translation></message>
<message><source>The records of lot {} are broken: {}. It cannot be decided. Restore a backup, or have QA cancel the lot and receive it again.</source><translation>批次 {} 的記錄已損壞：{}。無法判定。請恢復備份，或由 QA 取消本批後重新收貨。</translation></message>
<message><source>The table {} does not follow from the records. lcdqc db rebuild fills it afresh</source><translation>表 {} 與記錄不一致。lcdqc db rebuild 可重新生成</translation></message>
<message><source>The table {} does not follow from the records. lcdqc plant init fills it afresh</source><translation>表 {} 與記錄不一致。lcdqc plant init 可重新生成</translation></message>
<message><source>The test {} has no deviation to accept.</source><translation>試驗 {} 沒有待接受的偏差。</translation></message>
<message><source>The whole lot, with every class at its AQL: {} are rejected, and {} are rejected or held.</source><translation>各等級均處於 AQL 時，整批被拒收的機率為 {}，被拒收或暫扣的機率為 {}。</translation></message>
<message><source>This is a deviation, which only QA can accept: {}. If it is a typing error, record the exposure again.</source><translation>這是偏差，只有 QA 能接受：{}。若是錄入錯誤，請重新記錄試驗過程。</translation></message>
<message><source>This is its one retest.</source><translation>這是它唯一的一次重測。</translation></message>
<message><source>Unit dropped or missing</source><translation>樣品掉落或缺失</translation></message>
<message><source>Unit {} has a failure or a finding on record, so no other unit takes its place unless QA voids that.</source><translation>樣品 {} 已有不良或外觀記錄，除非 QA 將其作廢，否則不能替換。</translation></message>
<message><source>Unit {} is serial {}, which has a failure or a finding on record. Test that same unit again.</source><translation>樣品 {} 的序列號為 {}，已有不良或外觀記錄。請重測同一個樣品。</translation></message>
<message><source>Units are inspected by its own {} {criterion|criteria} alone. To add the usual ones, put section-8 in use</source><translation>樣品僅按其自有的 {} 個判定專案檢驗。要加入常用專案，請在 use 中列出 section-8</translation></message>
<message><source>Units dropped or missing</source><translation>掉落或缺失的樣品</translation></message>
<message><source>Units with a Critical defect: {}. Any one rejects</source><translation>有致命缺陷的樣品：{}。有一個即拒收</translation></message>
<message><source>What happened to it?</source><translation>發生了什麼？</translation></message>
<message><source>What it is</source><translation>缺陷描述</translation></message>
<message><source>What was entered for it stands.</source><translation>已為其錄入的內容繼續有效。</translation></message>
<message><source>What was entered for it stands. Keep it, and test it again.</source><translation>已為其錄入的內容繼續有效。請保留該樣品並重測。</translation></message>
<message><source>Yes, it is {}</source><translation>是，就是 {}</translation></message>
<message><source>A defect was found in the same delivery, as lot {}</source><translation>同一批來貨在批次 {} 中發現了缺陷</translation></message>
<message><source>a deviation awaits QA</source><translation>有偏差等待 QA 處理</translation></message>
<message><source>class</source><translation>等級</translation></message>
<message><source>number {} of the lot, at position {}</source><translation>本批第 {} 個，位置 {}</translation></message>
<message><source>other defect</source><translation>其他缺陷</translation></message>
<message><source>the quantity was {}</source><translation>原數量為 {}</translation></message>
<message><source>the quantity was {} ({})</source><translation>原數量為 {}（{}）</translation></message>
<message><source>the record before {} is missing</source><translation>{} 之前的記錄已缺失</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; Critical is never reduced</source><translation>5 批中有 2 批拒收即加嚴；致命缺陷從不放寬</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; a held lot awaits QA</source><translation>5 批中有 2 批拒收即加嚴；有暫扣批次等待 QA 處理</translation></message>
<message><source>{} Only QA may do this, and {} is an operator.</source><translation>{}只有 QA 能執行此操作，而 {} 是操作員。</translation></message>
<message><source>{} accepted damage on {} ({}): {}</source><translation>{} 於 {} 確認了損壞（{}）：{}</translation></message>
<message><source>{} does not verify: {}. Use an older backup, or give --damaged to restore it as it is.</source><translation>{} 未通過校驗：{}。請使用更早的備份，或加 --damaged 按原樣恢復。</translation></message>
<message><source>Inspection of {} from {} has stopped. {}. No lot is opened or tested until QA records corrective action.</source><translation>{1} 的 {0} 已暫停檢驗。{2}。QA 記錄糾正措施之前，不能開批或測試。</translation></message>
<message><source>{} is being restored. Try again when that is done.</source><translation>{} 正在恢復中。請在完成後重試。</translation></message>
<message><source>{} is built in, and cannot be removed.</source><translation>{} 是內建型號，不能移除。</translation></message>
<message><source>{} is not an lcdqc database, or its records are missing: it has only {} {byte|bytes}.</source><translation>{} 不是 lcdqc 資料庫，或其記錄已缺失：它只有 {} 位元組。</translation></message>
<message><source>{} is required, and was not entered</source><translation>要求 {}，但未錄入</translation></message>
<message><source>{} was altered</source><translation>{} 已被改動</translation></message>
<message><source>{} was altered, or one that it needs is missing</source><translation>{} 已被改動，或它所依賴的記錄已缺失</translation></message>
<message><source>{} was entered, and is not in the test</source><translation>錄入了 {}，但試驗中沒有此條件</translation></message>
<message><source>{}, with a deviation that QA accepted</source><translation>{}，含 QA 已接受的偏差</translation></message>
<message><source>{}. QA must release or reject the lot</source><translation>{}。須由 QA 放行或拒收本批</translation></message>
<message><source>{}. That reading is from an earlier attempt. It stands unless QA voids that attempt.</source><translation>{}。該讀數來自先前的測試。除非 QA 作廢那次測試，否則一直有效。</translation></message>
<message><source>{}: {} defective in all {} units inspected, of which {} in its own sample of {}; the rejection number is {}</source><translation>{0}：全部 {2} 個已檢樣品中有 {1} 個不良，其中 {3} 個在本等級的 {4} 個樣本內；方案的拒收數為 {5}</translation></message>
<message><source>{}: {} defective, {} in all</source><translation>{}：不良 {}，合計 {}</translation></message>
<message><source>{}: {} stages of {}</source><translation>{}：{} 個階段，每階段 {} 件</translation></message>
<message><source>records were lost while it was unfinished</source><translation>在其未完成期間有記錄丟失</translation></message>
<message><source>Attempt {} does not count, so there is nothing to set aside.</source><translation>第 {} 次測試本就不計入，無需排除。</translation></message>
<message><source>Failed in an earlier check, and not run since: {}</source><translation>先前檢查中失敗且此後未再執行：{}</translation></message>
<message><source>Lot {} was rejected once, or has a nonconformance, so it must be tested to a new decision.</source><translation>批次 {} 曾被拒收或有不合格報告，必須測試至重新判定。</translation></message>
<message><source>Only a unit of lot {} that is still to be tested can be replaced.</source><translation>只有批次 {} 中尚待測試的樣品才能替換。</translation></message>
<message><source>The defectives of lot {} have reached the rejection number, so it must be tested to a decision.</source><translation>批次 {} 的不良數已達拒收數，必須測試至作出判定。</translation></message>
<message><source>The rejected lot had {} units. Only QA may take it back with a smaller sample than that needs.</source><translation>被拒收的批次有 {} 個產品。只有 QA 能以更小的樣本量重新收貨。</translation></message>
<message><source>This spec is not approved.</source><translation>此規格尚未批准。</translation></message>
<message><source>This spec of {} is not the one that QA approved. QA can approve it (lcdqc modules add) or remove it (lcdqc modules remove).</source><translation>{} 的這份規格未經 QA 批准。QA 可以批准（lcdqc modules add）或移除（lcdqc modules remove）。</translation></message>
<message><source>lot {} ({}) had evidence against it</source><translation>批次 {}（{}）曾有不良記錄</translation></message>
<message><source>the backup lacks {} later {record|records}</source><translation>備份中缺少 {} 條較新的記錄</translation></message>
<message><source>{} had {} records, and they are missing: the file was emptied or removed. Restore a backup, or move it and its -head file away to start afresh.</source><translation>{} 曾有 {} 條記錄，現已缺失：檔案被清空或刪除。請恢復備份，或將它及其 -head 檔案移走後重新開始。</translation></message>
<message><source>{} units of this lot are already dropped or missing.</source><translation>本批已有 {} 個樣品掉落或缺失。</translation></message>
<message><source>Weakest dot</source><translation>最弱的點</translation></message>
<message><source>Ghosting</source><translation>鬼影</translation></message>
<message><source>Evenness of contrast</source><translation>對比度均勻性</translation></message>
<message><source>Evenness of light</source><translation>亮度均勻性（局部）</translation></message>
<message><source>Contrast ratio</source><translation>對比度</translation></message>
<message><source>Uniformity through the panel</source><translation>透過面板的均勻性</translation></message>
<message><source>Rise time</source><translation>上升時間</translation></message>
<message><source>Fall time</source><translation>下降時間</translation></message>
<message><source>Smallest spot that the camera can size</source><translation>攝影機可測量的最小斑點</translation></message>
<message><source>takes a minimum and no maximum.</source><translation>只接受最小值，不接受最大值。</translation></message>
<message><source>Landmarks</source><translation>定點陣圖案</translation></message>
<message><source>Is the pattern exactly as shown?</source><translation>圖案與所示完全一致嗎？</translation></message>
<message><source>Is the whole glass lit evenly, in {}?</source><translation>整塊玻璃是否均勻發出{}光？</translation></message>
<message><source>Is there one steady underline, as shown?</source><translation>是否如圖所示有一條不閃爍的下劃線？</translation></message>
<message><source>What {} revision {} changed ({})</source><translation>{} 版本 {} 的變更（{}）</translation></message>
<message><source>Whatever a real camera and real glass do that the simulated ones do not.</source><translation>真實攝影機和真實玻璃與模擬不同的一切表現。</translation></message>
<message><source>The camera has gone. Check its cable.</source><translation>攝影機已斷開。請檢查線纜。</translation></message>
<message><source>The camera cannot see the picture. Look at the module itself.</source><translation>攝影機看不到畫面。請直接檢視模組。</translation></message>
<message><source>The camera saw this once, and not again: {}.</source><translation>攝影機只看到一次，之後未再出現：{}。</translation></message>
<message><source>The camera saw a fault here once, and not again.</source><translation>攝影機在此處只看到一次故障，之後未再出現。</translation></message>
<message><source>The camera is unsure of this picture.</source><translation>攝影機無法確定此畫面。</translation></message>
<message><source>The camera is unsure of the ringed dots, from {}.</source><translation>攝影機無法確定圈出的點，始於{}。</translation></message>
<message><source>This module would fail: {}. If it is a good one, clean the glass and the lens, or look at the spec's [glass] limits.</source><translation>此模組會被判不合格：{}。若它是良品，請清潔玻璃和鏡頭，或檢查規格中的 [glass] 限值。</translation></message>
<message><source>Move the camera closer, or take larger frames, for 6 pixels a dot.</source><translation>請把攝影機移近或提高解析度，使每個點有 6 個像素。</translation></message>
<message><source>Shared reliability tests</source><translation>共用可靠性試驗</translation></message>
<message><source>Sharpen the focus.</source><translation>請調清焦距。</translation></message>
<message><source>Shade the reflection with the hood, or tilt the camera.</source><translation>請用遮光罩擋住反光，或傾斜攝影機。</translation></message>
<message><source>Something hides the ringed dots. Wipe the glass and the lens.</source><translation>圈出的點被遮擋。請擦拭玻璃和鏡頭。</translation></message>
<message><source>Seat a good module. This one does not work: {}.</source><translation>請放入良品模組。此模組不工作：{}。</translation></message>
<message><source>This jig has no camera. Add a [camera] table to its file.</source><translation>此治具沒有攝影機。請在其檔案中新增 [camera] 表。</translation></message>
<message><source>The controller has the wrong character ROM: {}</source><translation>控制器的字元 ROM 不對：{}</translation></message>
<message><source>The camera cannot find the dots. Check that nothing is in its way.</source><translation>攝影機找不到點陣。請確認沒有遮擋。</translation></message>
<message><source>The construction is taken to be: {}</source><translation>結構假定為：{}</translation></message>
<message><source>The contrast is uneven</source><translation>對比度不均勻</translation></message>
<message><source>Dot {}.{} is weak</source><translation>點 {}.{} 顯示偏淡</translation></message>
<message><source>Dots that are off show as ghosts</source><translation>熄滅的點出現鬼影</translation></message>
<message><source>Double</source><translation>雙次</translation></message>
<message><source>The camera gives only old frames. Unplug it and plug it in again.</source><translation>攝影機只給出舊畫面。請拔下後重新插上。</translation></message>
<message><source>No exposure suits the camera: the light keeps changing. Fit the hood.</source><translation>光線不斷變化，找不到合適的曝光。請裝上遮光罩。</translation></message>
<message><source>The camera's picture is blurred. Clean the lens, and set its focus.</source><translation>攝影機畫面模糊。請清潔鏡頭並調焦。</translation></message>
<message><source>Part of the glass is outside the camera's picture. Aim it, or move it further off.</source><translation>部分玻璃在攝影機畫面之外。請調整方向或移遠。</translation></message>
<message><source>The font is approved with the spec.</source><translation>字型檔將隨規格一起批准。</translation></message>
<message><source>The font of {} was learnt on the simulated jig. Learn it from a real unit.</source><translation>{} 的字型檔是在模擬治具上學習的。請從真實樣品學習。</translation></message>
<message><source>The glass is taken to be grey</source><translation>玻璃假定為灰色</translation></message>
<message><source>The glass is too bright for the camera. Shorten its exposure.</source><translation>玻璃對攝影機來說太亮。請縮短曝光。</translation></message>
<message><source>The camera gives a dot fewer than 3 pixels. Move it closer, or take larger frames.</source><translation>每個點不足 3 個像素。請把攝影機移近或提高解析度。</translation></message>
<message><source>A reflection on the glass dazzles the camera. Fit the hood, or tilt the camera.</source><translation>玻璃上的反光使攝影機過曝。請裝上遮光罩，或傾斜攝影機。</translation></message>
<message><source>The camera sees no lit glass. Uncover it, and aim it at the socket.</source><translation>攝影機看不到點亮的玻璃。請移開遮擋，並對準插座。</translation></message>
<message><source>The camera's picture is frozen. Unplug it and plug it in again.</source><translation>攝影機畫面已凍結。請拔下後重新插上。</translation></message>
<message><source>Part of the glass is dark to the camera. Check that nothing is in its way.</source><translation>攝影機看到部分玻璃是暗的。請確認沒有遮擋。</translation></message>
<message><source>"{}" is not a layout, such as 16x2.</source><translation>「{}」不是 16x2 這樣的字元排列。</translation></message>
<message><source>Character {} looks different in two places</source><translation>字元 {} 在兩處顯示不一致</translation></message>
<message><source>Characters in a line</source><translation>每行字元數</translation></message>
<message><source>Lines</source><translation>行數</translation></message>
<message><source>A character is eight rows from 00 to 1F, such as "0A 15 0A 15 0A 15 0A 15".</source><translation>一個字元為八行，每行 00 到 1F，例如「0A 15 0A 15 0A 15 0A 15」。</translation></message>
<message><source>Code {} is a custom character, whose dots are not known. Write ?? for it.</source><translation>代碼 {} 是自定義字元，其點陣未知。請寫成 ??。</translation></message>
<message><source>A picture could not be encoded as {}.</source><translation>無法把圖片編碼為 {}。</translation></message>
<message><source>{} is not a whole PNG or JPEG picture of at most 50 megapixels.</source><translation>{} 不是完整且不超過 5000 萬像素的 PNG 或 JPEG 圖片。</translation></message>
<message><source>The drive is the datasheet's test condition, such as 3.3 V or 20 mA.</source><translation>驅動條件即規格書的測試條件，例如 3.3 V 或 20 mA。</translation></message>
<message><source>The expected characters were not found in the photograph.</source><translation>照片中找不到預期的字元。</translation></message>
<message><source>Part of the display is outside the photograph.</source><translation>部分顯示屏在照片之外。</translation></message>
<message><source>Wrong dots: {}</source><translation>錯誤的點：{}</translation></message>
<message><source>Dots that are neither plainly on nor off: {}</source><translation>無法確定亮滅的點：{}</translation></message>
<message><source>No dot is expected to be on, so there is nothing to find the display by.</source><translation>沒有預期點亮的點，因此無法定位顯示屏。</translation></message>
<message><source>it gives no frames. Unplug it and plug it in again.</source><translation>沒有輸出畫面。請拔下後重新插上。</translation></message>
<message><source>Its font was learnt on the simulated jig, so no real jig takes it</source><translation>其字型檔是在模擬治具上學習的，因此真實治具不接受</translation></message>
<message><source>its frames arrive broken. Try a shorter cable, or a port of its own.</source><translation>畫面傳輸不完整。請換短一些的線纜，或單獨使用一個埠。</translation></message>
<message><source>exposure, in 0.1 ms,</source><translation>曝光（單位 0.1 ms）</translation></message>
<message><source>The camera {}: {}</source><translation>攝影機 {}：{}</translation></message>
<message><source>it is not there. Check its cable.</source><translation>不存在。請檢查線纜。</translation></message>
<message><source>it captures no video. A USB camera has two devices: use the one that ends in index0.</source><translation>不能採集影片。USB 攝影機有兩個裝置，請使用以 index0 結尾的那個。</translation></message>
<message><source>it gives no YUYV or MJPEG frames of {} × {}. Its nearest size is {} × {}.</source><translation>不提供 {} × {} 的 YUYV 或 MJPEG 畫面。最接近的尺寸是 {} × {}。</translation></message>
<message><source>automatic white balance</source><translation>自動白平衡</translation></message>
<message><source>automatic focus</source><translation>自動對焦</translation></message>
<message><source>automatic gain</source><translation>自動增益</translation></message>
<message><source>changing frame rate</source><translation>可變影格率</translation></message>
<message><source>white balance</source><translation>白平衡</translation></message>
<message><source>focus</source><translation>對焦</translation></message>
<message><source>{}, of {} to {}</source><translation>{}（範圍 {} 到 {}）</translation></message>
<message><source>its exposure cannot be locked. If it never changes by itself, write exposure = "built-in".</source><translation>曝光無法鎖定。若曝光不會自行變化，請寫 exposure = "built-in"。</translation></message>
<message><source>manual exposure</source><translation>手動曝光</translation></message>
<message><source>another program is using it.</source><translation>正被其他程式使用。</translation></message>
<message><source>it may not be opened. Add this user to the group video.</source><translation>無權開啟。請把此使用者加入 video 組。</translation></message>
<message><source>it is not a V4L2 camera.</source><translation>不是 V4L2 攝影機。</translation></message>
<message><source>it has no control for {}.</source><translation>沒有{}的控制項。</translation></message>
<message><source>its {} runs from {} to {}, which {} is outside.</source><translation>其{}的範圍是 {} 到 {}，{} 超出範圍。</translation></message>
<message><source>its {} does not stay at {}.</source><translation>其{}無法保持為 {}。</translation></message>
<message><source>Unit {}</source><translation>樣品 {}</translation></message>
<message><source>judged by the camera</source><translation>由攝影機判定</translation></message>
<message><source>judged by the camera, and by the operator where it was unsure</source><translation>由攝影機判定，無法確定之處由操作員判定</translation></message>
<message><source>Proposed by the camera</source><translation>攝影機提出的外觀記錄</translation></message>
<message><source>{}, unit {}</source><translation>{}，樣品 {}</translation></message>
<message><source>{}, units</source><translation>{}，件數</translation></message>
<message><source>The camera cannot size a spot or line under {}, and may miss it. Look for those yourself.</source><translation>攝影機無法測量小於 {} 的斑點或線條，也可能漏檢。請自行檢查。</translation></message>
<message><source>Set up the camera</source><translation>設定攝影機</translation></message>
<message><source>Tap the finding, to enlarge it.</source><translation>點按缺陷位置以放大。</translation></message>
<message><source>The camera cannot size anything under {}. Use a loupe, and type it.</source><translation>攝影機無法測量小於 {} 的尺寸。請用放大鏡測量後輸入。</translation></message>
<message><source>Length {}.</source><translation>長度 {}。</translation></message>
<message><source>Length {}, width {}.</source><translation>長度 {}，寬度 {}。</translation></message>
<message><source>Tap the two ends of its length.</source><translation>請點按其長度的兩端。</translation></message>
<message><source>Tap the two ends of its width.</source><translation>請點按其寬度的兩端。</translation></message>
<message><source>Looking for the dots…</source><translation>正在尋找點陣…</translation></message>
<message><source>Start again</source><translation>重新開始</translation></message>
<message><source>Take a photo</source><translation>拍照</translation></message>
<message><source>It is not there</source><translation>並不存在</translation></message>
<message><source>Leave the module in the jig, with the lid closed…</source><translation>請把模組留在治具中，並蓋好蓋子…</translation></message>
<message><source>A weak dot</source><translation>一個點偏淡</translation></message>
<message><source>A spot on the glass</source><translation>玻璃上有斑點</translation></message>
<message><source>Dirt in the camera's way</source><translation>有汙物遮擋攝影機</translation></message>
<message><source>A blurred camera</source><translation>攝影機模糊</translation></message>
<message><source>Not usable</source><translation>不可用</translation></message>
<message><source>The view is good</source><translation>畫面良好</translation></message>
<message><source>Usable, and could be better</source><translation>可用，但仍可改善</translation></message>
<message><source>Pins</source><translation>接腳</translation></message>
<message><source>Pixels a dot</source><translation>每點像素數</translation></message>
<message><source>Focus</source><translation>清晰度</translation></message>
<message><source>{} of 100</source><translation>{} / 100</translation></message>
<message><source>Glare</source><translation>反光</translation></message>
<message><source>Smallest spot</source><translation>最小斑點</translation></message>
<message><source>Camera</source><translation>攝影機</translation></message>
<message><source>Exposure</source><translation>曝光</translation></message>
<message><source>Brightness</source><translation>亮度</translation></message>
<message><source>{} of 255</source><translation>{} / 255</translation></message>
<message><source>Focus motor</source><translation>對焦馬達</translation></message>
<message><source>The fault {} needs the simulated jig's camera.</source><translation>故障 {} 需要模擬治具的攝影機。</translation></message>
<message><source>The figures are for a whole lot of that quality. Savings are against single sampling, and leave out the walk for each further stage.</source><translation>數字針對該品質的整批。節省量相對於單次抽樣，不含每增加一個階段再去取樣的時間。</translation></message>
<message><source>Frame size</source><translation>畫面尺寸</translation></message>
<message><source>Dots hidden from the camera</source><translation>攝影機看不到的點</translation></message>
<message><source>The backlight gives no light</source><translation>背光不發光</translation></message>
<message><source>If it is dirt, abort and wipe the glass.</source><translation>若是汙物，請中止並擦拭玻璃。</translation></message>
<message><source>On the module, are those dots as expected?</source><translation>在模組上，這些點與預期一致嗎？</translation></message>
<message><source>A {}x{} display needs {} {line|lines} of codes. Put | between lines.</source><translation>{}x{} 的顯示屏需要 {} 行代碼。請用 | 分隔各行。</translation></message>
<message><source>Line {} needs {} codes, and has {}. Write them like 48 69 20, where 20 is a space.</source><translation>第 {} 行需要 {} 個代碼，實際有 {} 個。請寫成 48 69 20 的形式，其中 20 是空格。</translation></message>
<message><source>The picture is the inverse of the expected one, or it is upside down.</source><translation>畫面與預期正好相反，或者上下顛倒。</translation></message>
<message><source>There are characters beyond the expected ones. The text is out of place, or the layout is wrong.</source><translation>預期字元之外還有字元。文字位置不對，或字元排列有誤。</translation></message>
<message><source>A character that should be blank is not on plain glass. The text is out of place, or something hides it.</source><translation>應為空白的字元不在空白玻璃上。文字位置不對，或被遮擋。</translation></message>
<message><source>must be a path, such as "/dev/video0".</source><translation>必須是路徑，例如 "/dev/video0"。</translation></message>
<message><source>is never automatic. Leave it out, and the station chooses one.</source><translation>不能是自動的。請刪去此項，由工位自行選擇。</translation></message>
<message><source>{}: "{}" as the camera saw it. Any wrong dot has a red square.</source><translation>{}：攝影機拍到的「{}」。錯誤的點（如有）以紅色方框標出。</translation></message>
<message><source>The camera could not judge a good unit by itself. Wipe the glass and the lens, and set the camera up</source><translation>攝影機無法獨立判定良品。請擦拭玻璃和鏡頭，並設定攝影機</translation></message>
<message><source>The jig {} failed its last check: {} Then check it again.</source><translation>治具 {} 上次檢查未通過：{} 之後請重新檢查。</translation></message>
<message><source>A picture's least time must be 0.3 to 10 seconds.</source><translation>每幅畫面的最短時間必須在 0.3 到 10 秒之間。</translation></message>
<message><source>In progress</source><translation>進行中</translation></message>
<message><source>To disposition</source><translation>待處置</translation></message>
<message><source>Sorting</source><translation>挑選中</translation></message>
<message><source>To sign</source><translation>待簽核</translation></message>
<message><source>median {} a unit, from {} to {}</source><translation>每個樣品中位數 {}，從 {} 到 {}</translation></message>
<message><source>Learn it with the camera</source><translation>用攝影機學習</translation></message>
<message><source>Least time for a picture</source><translation>每幅畫面的最短時間</translation></message>
<message><source>Time on the pictures</source><translation>檢視畫面用時</translation></message>
<message><source>Time on visual inspection</source><translation>外觀檢查用時</translation></message>
<message><source>Number</source><translation>序號</translation></message>
<message><source>Carton {}</source><translation>第 {} 箱</translation></message>
<message><source>Test every unit, in packing order.</source><translation>按包裝順序測試每個樣品。</translation></message>
<message><source>could be for each colour, or for the three together. Give each its own, as backlight.red.drive.</source><translation>可能指每種顏色，也可能指三色合計。請分別給出，例如 backlight.red.drive。</translation></message>
<message><source>Count each carton's units in packing order, and note each one's carton and place. The station asks for them in random order.</source><translation>按包裝順序清點每箱的樣品，並記下各自的箱號和位置。工位會按隨機順序索取。</translation></message>
<message><source>Units to pull from lot {}</source><translation>批次 {} 的抽樣清單</translation></message>
<message><source>Place</source><translation>位置</translation></message>
<message><source>carton {}, place {}</source><translation>第 {} 箱第 {} 個</translation></message>
<message><source>number {} of the lot</source><translation>本批第 {} 個</translation></message>
<message><source>Supplier and module</source><translation>供應商和模組</translation></message>
<message><source>Attention checks</source><translation>注意力抽查</translation></message>
<message><source>about one unit in {}</source><translation>大約每 {} 個樣品一次</translation></message>
<message><source>Set by</source><translation>設定人</translation></message>
<message><source>in-house default</source><translation>內部預設值</translation></message>
<message><source>Inspector</source><translation>檢驗員</translation></message>
<message><source>Checks</source><translation>抽查次數</translation></message>
<message><source>Missed</source><translation>漏看</translation></message>
<message><source>Last miss</source><translation>最近一次漏看</translation></message>
<message><source>The test {} takes {}, and this exposure is shorter.</source><translation>試驗 {} 需要 {}，而這次放置時間更短。</translation></message>
<message><source>Confirm</source><translation>確認</translation></message>
<message><source>Press F4 to confirm, or F1 to go back.</source><translation>按 F4 確認，或按 F1 返回。</translation></message>
<message><source>Print</source><translation>列印</translation></message>
<message><source>File name</source><translation>檔名</translation></message>
<message><source>Kind of file</source><translation>檔案類型</translation></message>
<message><source>No {} file here.</source><translation>這裡沒有 {} 檔案。</translation></message>
<message><source>Up a folder</source><translation>上一級</translation></message>
<message><source>Reports</source><translation>報告</translation></message>
<message><source>Home folder</source><translation>主資料夾</translation></message>
<message><source>USB drives</source><translation>U 盤</translation></message>
<message><source>Open the file</source><translation>開啟檔案</translation></message>
<message><source>{} is there already. Choose another name.</source><translation>{} 已存在。請另取一個名稱。</translation></message>
<message><source>There is no file {}.</source><translation>沒有檔案 {}。</translation></message>
<message><source>Replace the file</source><translation>替換檔案</translation></message>
<message><source>What is grey is in force. With no section of this datasheet, it is shown as in-house.</source><translation>灰色內容為當前生效的值。未註明本規格書章節的，顯示為內控。</translation></message>
<message><source>What is in it now will be lost.</source><translation>它現有的內容將會丟失。</translation></message>
<message><source>Printer</source><translation>印表機</translation></message>
<message><source>Copies</source><translation>份數</translation></message>
<message><source>This computer has no printer. Add one in CUPS, or go back and save a PDF.</source><translation>這臺電腦沒有印表機。請在 CUPS 中新增，或返回並儲存為 PDF。</translation></message>
<message><source>The printer {} did not take it. Look at its queue in CUPS.</source><translation>印表機 {} 沒有接受任務。請在 CUPS 中檢視它的佇列。</translation></message>
<message><source>Sent to {}.</source><translation>已傳送到 {}。</translation></message>
<message><source>QA's badge or name</source><translation>QA 的工牌或姓名</translation></message>
<message><source>QA's badge or name, if QA must approve</source><translation>QA 的工牌或姓名（如需 QA 批准）</translation></message>
<message><source>QA's PIN</source><translation>QA 的 PIN</translation></message>
<message><source>{} Approved by {}.</source><translation>{}批准人：{}。</translation></message>
<message><source>Supplier and lot</source><translation>供應商和批號</translation></message>
<message><source>Tested</source><translation>已測</translation></message>
<message><source>Lots in progress</source><translation>進行中的批次</translation></message>
<message><source>Voltage</source><translation>電壓</translation></message>
<message><source>Wait after busy</source><translation>忙標誌後等待</translation></message>
<message><source>Waiting for QA</source><translation>等待 QA 處理</translation></message>
<message><source>Units today, {}</source><translation>今日樣品，{}</translation></message>
<message><source>Passed</source><translation>合格</translation></message>
<message><source>Jig errors</source><translation>治具錯誤</translation></message>
<message><source>Not connected</source><translation>未連線</translation></message>
<message><source>Failed its check</source><translation>點檢不合格</translation></message>
<message><source>Calibration overdue</source><translation>校準已過期</translation></message>
<message><source>Calibration due soon</source><translation>校準即將到期</translation></message>
<message><source>Never checked</source><translation>從未點檢</translation></message>
<message><source>Passed its check</source><translation>點檢合格</translation></message>
<message><source>No lot runs until it passes. {}</source><translation>點檢合格之前不能測試任何批次。{}</translation></message>
<message><source>Last check: {}, by {}</source><translation>上次點檢：{}，{}</translation></message>
<message><source>The simulated jig needs no calibration.</source><translation>模擬治具無需校準。</translation></message>
<message><source>Next calibration: {}</source><translation>下次校準：{}</translation></message>
<message><source>No picture turns before QA's least time of {}.</source><translation>未到 QA 設定的最短時間 {}，畫面不會切換。</translation></message>
<message><source>Training, on the simulated jig</source><translation>培訓，使用模擬治具</translation></message>
<message><source>JIG IN DOUBT: {} failed units, and was stopped</source><translation>治具存疑：{} 判定樣品不合格後被停用</translation></message>
<message><source>Jig: {}</source><translation>治具：{}</translation></message>
<message><source>lcdqc {} · records: {}</source><translation>lcdqc {} · 記錄：{}</translation></message>
<message><source>Leave training</source><translation>退出培訓</translation></message>
<message><source>Choose the jig</source><translation>選擇治具</translation></message>
<message><source>Choose the sampling</source><translation>選擇抽樣方式</translation></message>
<message><source>Switch to training</source><translation>切換到培訓</translation></message>
<message><source>The window closes. Every record is stored already.</source><translation>視窗將關閉。所有記錄均已儲存。</translation></message>
<message><source>Scan your badge or type your name, and then your PIN.</source><translation>掃描工牌或輸入姓名，然後輸入 PIN。</translation></message>
<message><source>The attempt is void. Its unit is to be tested again.</source><translation>該次測試已作廢。這個樣品需要重新測試。</translation></message>
<message><source>The unit's one retest is due. Go on testing the lot.</source><translation>這個樣品可以重測一次。請繼續測試該批次。</translation></message>
<message><source>The failure stands until the retest says otherwise. There is only one.</source><translation>在重測得出不同結果之前，不合格仍然有效。重測只有一次。</translation></message>
<message><source>No unit has been tested yet.</source><translation>還沒有測試任何樣品。</translation></message>
<message><source>Sort by the next column</source><translation>按下一列排序</translation></message>
<message><source>Status</source><translation>狀態</translation></message>
<message><source>Any</source><translation>全部</translation></message>
<message><source>Serial, lot, supplier, module or status</source><translation>序列號、批號、供應商、模組或狀態</translation></message>
<message><source>At any time</source><translation>任何時間</translation></message>
<message><source>At most</source><translation>最多</translation></message>
<message><source>Today</source><translation>今天</translation></message>
<message><source>In the last {} days</source><translation>最近 {} 天</translation></message>
<message><source>Serial pattern</source><translation>序列號格式</translation></message>
<message><source>Serial {}</source><translation>序列號 {}</translation></message>
<message><source>Stage</source><translation>階段</translation></message>
<message><source>Stage by stage</source><translation>各階段結果</translation></message>
<message><source>Standard</source><translation>標準</translation></message>
<message><source>These are the newest {}. Search or filter to reach older lots.</source><translation>這裡是最新的 {} 個。更早的批次請搜尋或篩選。</translation></message>
<message><source>The lot is rejected.</source><translation>該批次已拒收。</translation></message>
<message><source>The lot is released.</source><translation>該批次已放行。</translation></message>
<message><source>The disposition is recorded: {}.</source><translation>處置已記錄：{}。</translation></message>
<message><source>The lot is signed off.</source><translation>該批次已簽核。</translation></message>
<message><source>Nonconformance {} is raised.</source><translation>已開立不合格報告 {}。</translation></message>
<message><source>The plan is now: {}.</source><translation>現在的方案：{}。</translation></message>
<message><source>The backlight measurement is waived.</source><translation>已豁免背光測量。</translation></message>
<message><source>The lot is cancelled.</source><translation>該批次已取消。</translation></message>
<message><source>The lot stays rejected, and the rest of its sample is never tested.</source><translation>該批次仍為拒收，其餘樣品不再測試。</translation></message>
<message><source>The sample is stopped. The lot stays rejected.</source><translation>抽樣已停止。該批次仍為拒收。</translation></message>
<message><source>Change the disposition</source><translation>更改處置</translation></message>
<message><source>Decide the disposition</source><translation>處置該批次</translation></message>
<message><source>Nothing is left to do.</source><translation>沒有待辦事項。</translation></message>
<message><source>What the spec leaves out</source><translation>規格未給出的內容</translation></message>
<message><source>What to do next</source><translation>下一步</translation></message>
<message><source>NCR</source><translation>不合格報告</translation></message>
<message><source>Go on sorting</source><translation>繼續挑選</translation></message>
<message><source>Go on testing</source><translation>繼續測試</translation></message>
<message><source>Units left: {}</source><translation>剩餘樣品：{}</translation></message>
<message><source>Units saved</source><translation>節省件數</translation></message>
<message><source>{} ppm</source><translation>{} ppm</translation></message>
<message><source>Lots by week</source><translation>每週批次</translation></message>
<message><source>Leading defects, in units</source><translation>主要缺陷（樣品數）</translation></message>
<message><source>The last {} weeks</source><translation>最近 {} 周</translation></message>
<message><source>No lot was decided in these weeks.</source><translation>這幾周沒有判定任何批次。</translation></message>
<message><source>Suppliers</source><translation>供應商</translation></message>
<message><source>Records</source><translation>記錄</translation></message>
<message><source>Set-up</source><translation>配置</translation></message>
<message><source>QA desk: the whole plant</source><translation>QA 工作臺：全廠</translation></message>
<message><source>Defective, of {} {unit|units}</source><translation>不合格率，共 {} 個樣品</translation></message>
<message><source>Looking at the pictures</source><translation>畫面檢視</translation></message>
<message><source>Change the rules</source><translation>更改規則</translation></message>
<message><source>They hold for everyone at this station, from the next unit on.</source><translation>從下一個樣品起，對本工位的所有人生效。</translation></message>
<message><source>Least time for a picture, in seconds</source><translation>每幅畫面的最短時間（秒）</translation></message>
<message><source>Check attention on one unit in (0 for never)</source><translation>每多少個樣品抽查一次注意力（0 為從不）</translation></message>
<message><source>The rules are changed.</source><translation>規則已更改。</translation></message>
<message><source>{} has an account now.</source><translation>{} 已有賬戶。</translation></message>
<message><source>active</source><translation>有效</translation></message>
<message><source>No accounts: the station records the name given.</source><translation>沒有賬戶：工位記錄所填的姓名。</translation></message>
<message><source>{} has a new PIN.</source><translation>{} 已有新的 PIN。</translation></message>
<message><source>This person can no longer sign in. Their records stay.</source><translation>此人將不能再登入。其記錄仍會保留。</translation></message>
<message><source>The account of {} is disabled.</source><translation>{} 的賬戶已停用。</translation></message>
<message><source>Every lot, with its reports.</source><translation>所有批次及其報告。</translation></message>
<message><source>Lots and units, for a spreadsheet or another program.</source><translation>批次和樣品，供電子表格或其他程式使用。</translation></message>
<message><source>These bus times are in-house: {}</source><translation>以下匯流排時間為內控值：{}</translation></message>
<message><source>These sizes are in-house sketches: {}</source><translation>以下尺寸為內部估計值：{}</translation></message>
<message><source>They are in doubt if the jig turns out to be faulty.</source><translation>如果治具有故障，這些結果就存疑。</translation></message>
<message><source>Finds any record that was altered or removed.</source><translation>查詢被改動或刪除的記錄。</translation></message>
<message><source>Writes a checked copy of this station's database.</source><translation>寫出本工位資料庫經過校驗的副本。</translation></message>
<message><source>Changes between the two, for the whole QA desk.</source><translation>在兩者之間切換，作用於整個 QA 工作臺。</translation></message>
<message><source>The limits that each module is tested against.</source><translation>每種模組的測試限值。</translation></message>
<message><source>Accounts, badges and PINs.</source><translation>賬戶、工牌和 PIN。</translation></message>
<message><source>Least times, attention checks, and each inspector's record.</source><translation>最短時間、注意力抽查和每位檢驗員的記錄。</translation></message>
<message><source>What other AQLs and severities would catch.</source><translation>其他 AQL 和嚴格度能檢出什麼。</translation></message>
<message><source>Built in</source><translation>內建</translation></message>
<message><source>Approve the spec</source><translation>批准規格</translation></message>
<message><source>New lots of this module will open on it.</source><translation>此模組的新批次將採用它。</translation></message>
<message><source>New lots of this module will open on {}.</source><translation>該模組的新批次將採用 {}。</translation></message>
<message><source>Next: {}.</source><translation>下一步：{}。</translation></message>
<message><source>What QA can record</source><translation>QA 可以記錄的事項</translation></message>
<message><source>For one supplier that is on record under two names.</source><translation>用於以兩個名稱記錄的同一家供應商。</translation></message>
<message><source>Recorded: {}.</source><translation>已記錄：{}。</translation></message>
<message><source>{} is now {}.</source><translation>{} 現在是 {}。</translation></message>
<message><source>Units to inspect</source><translation>需檢驗的樣品</translation></message>
<message><source>Units to inspect first</source><translation>首先檢驗的件數</translation></message>
<message><source>{} in {}</source><translation>{1} 中 {0} 個</translation></message>
<message><source>{} {defective rejects|defectives reject} it</source><translation>{}不合格品達此數即拒收</translation></message>
<message><source>Start testing</source><translation>開始測試</translation></message>
<message><source>{} of {} pulled</source><translation>已抽取 {} / {}</translation></message>
<message><source>Units in a carton (optional)</source><translation>每箱數量（可選）</translation></message>
<message><source>Conditions, as the chamber had them</source><translation>試驗箱的實際條件</translation></message>
<message><source>Required</source><translation>要求</translation></message>
<message><source>for at least {}</source><translation>至少 {}</translation></message>
<message><source>Record the exposure once the units are out.</source><translation>樣品取出後再記錄放置情況。</translation></message>
<message><source>They then rest for {} before they are tested.</source><translation>之後需靜置 {} 才能測試。</translation></message>
<message><source>✓ An exposure of {}</source><translation>✓ 放置了 {}</translation></message>
<message><source>✗ An exposure of {} is too short</source><translation>✗ 放置 {} 太短</translation></message>
<message><source>The exposure is recorded.</source><translation>放置情況已記錄。</translation></message>
<message><source>Keep it apart, for the chamber.</source><translation>單獨存放，準備進試驗箱。</translation></message>
<message><source>Units tested</source><translation>已測樣品</translation></message>
<message><source>{} before, {} after</source><translation>試驗前 {}，試驗後 {}</translation></message>
<message><source>Record the exposure</source><translation>記錄放置情況</translation></message>
<message><source>Test the next unit</source><translation>測試下一個樣品</translation></message>
<message><source>The deviation is accepted, and is printed on the report.</source><translation>偏差已獲認可，並會印在報告上。</translation></message>
<message><source>Its units are kept apart, and never count toward a lot.</source><translation>其樣品單獨存放，不計入任何批次。</translation></message>
<message><source>Qualification {} is started.</source><translation>認定 {} 已開始。</translation></message>
<message><source>Quality</source><translation>品質</translation></message>
<message><source>That scan came before this screen, and was ignored.</source><translation>這次掃描早於本畫面，已被忽略。</translation></message>
<message><source>A dot that is always on, in {}</source><translation>常亮的點，位於{}</translation></message>
<message><source>A dead dot, in {}</source><translation>不亮的點，位於{}</translation></message>
<message><source>Training: this unit was good, and you failed it.</source><translation>培訓：這個樣品是好的，而你判了不合格。</translation></message>
<message><source>Training: this unit was good.</source><translation>培訓：這個樣品是好的。</translation></message>
<message><source>Training: you missed the fault. {}.</source><translation>培訓：你漏掉了故障。{}。</translation></message>
<message><source>Training: this is what was wrong. {}.</source><translation>培訓：故障如下。{}。</translation></message>
<message><source>Remove the finding</source><translation>刪除該記錄</translation></message>
<message><source>The finding is removed. F4 brings it back.</source><translation>該外觀記錄已刪除。按 F4 可恢復。</translation></message>
<message><source>The back, turned over from left to right. Tap where it is.</source><translation>背面，左右翻轉。請點按其位置。</translation></message>
<message><source>The camera is unsure that the light is {}.</source><translation>攝影機無法確定背光是否為{}。</translation></message>
<message><source>The camera proposes this ({} of {}). Look for it on the module.</source><translation>攝影機提示此處（第 {} 個，共 {} 個）。請在模組上查詢。</translation></message>
<message><source>All are optional.</source><translation>各項均為可選。</translation></message>
<message><source>Judged: {}</source><translation>參與判定：{}</translation></message>
<message><source>Only recorded, not judged</source><translation>僅記錄，不判定</translation></message>
<message><source>is 1, which only a display of one row can be. Make it 2.</source><translation>為 1，只有單行顯示屏才可以。請改為 2。</translation></message>
<message><source>Is a module properly seated?</source><translation>模組是否已放好？</translation></message>
<message><source>Nothing in the socket shows any sign of life.</source><translation>插座中沒有任何反應。</translation></message>
<message><source>Yes, so fail it</source><translation>是，判不合格</translation></message>
<message><source>Reseat the unit, for its one retest.</source><translation>重新放置樣品，進行唯一一次重測。</translation></message>
<message><source>This may be poor contact: {}.</source><translation>可能是接觸不良：{}。</translation></message>
<message><source>Picture {} of {}</source><translation>第 {} 幅，共 {} 幅</translation></message>
<message><source>Either form is right</source><translation>兩種字形都正確</translation></message>
<message><source>That was an attention check</source><translation>剛才是注意力抽查</translation></message>
<message><source>The ringed character was drawn wrongly on purpose. The module is not at fault.</source><translation>圈出的字元是故意顯示錯的。模組沒有問題。</translation></message>
<message><source>You missed it. That goes on your record, and the pictures start again.</source><translation>你把它放過了。這會記入你的記錄，畫面將從頭開始。</translation></message>
<message><source>You stopped at it. The true picture comes next.</source><translation>你停在了這一幅。接下來是真正的畫面。</translation></message>
<message><source>Go on</source><translation>繼續</translation></message>
<message><source>Tap a character to enlarge it. Then tap its wrong dots, or mark it whole.</source><translation>點按字元將其放大，再點按有問題的點，或標記整個字元。</translation></message>
<message><source>Mark the character</source><translation>標記整個字元</translation></message>
<message><source>Mark the dot</source><translation>標記該點</translation></message>
<message><source>Move by dots</source><translation>逐點移動</translation></message>
<message><source>Fail the unit</source><translation>判為不合格</translation></message>
<message><source>Press F4 to fail the unit, or F1 if the picture is right.</source><translation>按 F4 判為不合格；如果畫面正確，請按 F1。</translation></message>
<message><source>Nothing is marked. Press F1 if the picture is right.</source><translation>還沒有標記。如果畫面正確，請按 F1。</translation></message>
<message><source>That is the character's other right form. It is no fault.</source><translation>這是該字元的另一種正確字形，不是故障。</translation></message>
<message><source>The test uses this reading, and it can decide the verdict.</source><translation>測試會使用這個讀數，它可能決定判定結果。</translation></message>
<message><source>Findings: {}. Defects: {}.</source><translation>外觀記錄：{}。缺陷：{}。</translation></message>
<message><source>Press F4 to fail the unit, or F1 to change what you entered.</source><translation>按 F4 判為不合格，或按 F1 修改所填內容。</translation></message>
<message><source>{} defect: {}</source><translation>{}缺陷：{}</translation></message>
<message><source>Within the limits</source><translation>在限度之內</translation></message>
<message><source>Training: look closely</source><translation>培訓：請仔細檢視</translation></message>
<message><source>Back to the pictures</source><translation>返回畫面</translation></message>
<message><source>Look for</source><translation>檢查項目</translation></message>
<message><source>With a photo</source><translation>附照片</translation></message>
<message><source>Edit or remove</source><translation>編輯或刪除</translation></message>
<message><source>Undo the removal</source><translation>撤銷刪除</translation></message>
<message><source>The finding is back.</source><translation>該外觀記錄已恢復。</translation></message>
<message><source>Surprise me</source><translation>隨機出題</translation></message>
<message><source>From a unit that is known to be good. It takes QA.</source><translation>取自已知良好的樣品。需要 QA 許可權。</translation></message>
<message><source>From now on, a unit may have a fault. You are told after its verdict.</source><translation>從現在起，樣品可能帶有故障。判定之後會告訴你。</translation></message>
<message><source>goes with typ, and takes the place of min and max.</source><translation>須與 typ 同用，並取代 min 和 max。</translation></message>
<message><source>Good units</source><translation>好的樣品</translation></message>
<message><source>Without the camera</source><translation>不用攝影機</translation></message>
<message><source>With the camera</source><translation>使用攝影機</translation></message>
<message><source>The next simulated unit gets this fault.</source><translation>下一個模擬樣品將帶有此故障。</translation></message>
<message><source>The unit will have to be tested again.</source><translation>這個樣品必須重新測試。</translation></message>
<message><source>Go on all the same</source><translation>仍然繼續</translation></message>
<message><source>Take {}</source><translation>請取{}</translation></message>
<message><source>The next is {}. Seat it, and scan it.</source><translation>下一個：放入{}，然後掃描。</translation></message>
<message><source>{} from {}, lot {}</source><translation>{1} 的 {0}，批號 {2}</translation></message>
<message><source>It could be any of: {}.</source><translation>可能是以下任何一個：{}。</translation></message>
<message><source>It failed in the jig ({}).</source><translation>它在治具中不合格（{}）。</translation></message>
<message><source>Chamber</source><translation>試驗箱</translation></message>
<message><source>Its failure in the jig stands. Keep it, and finish it.</source><translation>它在治具中的不合格仍然有效。請保留並完成它。</translation></message>
<message><source>Finish the unit</source><translation>完成該樣品</translation></message>
<message><source>It has never been calibrated.</source><translation>從未校準。</translation></message>
<message><source>Throw it away</source><translation>放棄所填內容</translation></message>
<message><source>What was typed will be lost.</source><translation>已輸入的內容將丟失。</translation></message>
<message><source>What you typed is a defect, and is not kept yet. To keep it, go back and press Keep.</source><translation>你填寫的內容是一項缺陷，尚未儲存。要儲存它，請返回並按「確定」。</translation></message>
<message><source>The window opens again on this jig, with the real records in place of training's.</source><translation>視窗將以該治具重新開啟，並改用真實記錄而不是培訓記錄。</translation></message>
<message><source>The window opens again on this jig.</source><translation>視窗將以該治具重新開啟。</translation></message>
<message><source>✗ A defect: it must be {}</source><translation>✗ 缺陷：應為 {}</translation></message>
<message><source>Its first failure counts until a retest is finished. Keep it, and test it again.</source><translation>在重測完成之前，首次不合格仍然計入。請保留它並重新測試。</translation></message>
<message><source>That is too many digits. Was it a scan?</source><translation>位數太多。是不是誤掃描了？</translation></message>
<message><source>"{}" is neither OK nor NG.</source><translation>「{}」既不是 OK 也不是 NG。</translation></message>
<message><source>{}, column {}: "{}" is another unit than "{}". Each unit is judged alone, so give each a file of its own.</source><translation>{}，{} 列：「{}」與「{}」不是同一個樣品。每個樣品單獨判定，請各用一個檔案。</translation></message>
<message><source>{}, level {}, code letter {}</source><translation>{}，檢驗水平 {}，樣本量字碼 {}</translation></message>
<message><source>{} is marked {}, but the criteria reject what it describes. Correct the one or the other.</source><translation>{} 標為 {}，但按判定標準，所述內容不合格。請更正其中之一。</translation></message>
<message><source>{} is marked {}, but the criteria allow what it describes. Correct the one or the other.</source><translation>{} 標為 {}，但按判定標準，所述內容是允許的。請更正其中之一。</translation></message>
<message><source>{}: column {} holds "{}", which may change the verdict. Head it "{}", or remove it.</source><translation>{}：{} 列含有「{}」，可能影響判定。請將列名改為「{}」，或刪除該列。</translation></message>
<message><source>{} is marked {}, but its count is 0.</source><translation>{} 標為 {}，但數量為 0。</translation></message>
<message><source>nothing was found</source><translation>未發現問題</translation></message>
<message><source>Give each of the findings that it counts a row of its own.</source><translation>請把它所計的每條外觀記錄各寫一行。</translation></message>
<message><source>{} is not a whole number of pieces, up to {}.</source><translation>{} 不是 {} 以內的整數件數。</translation></message>
<message><source>"{}" is one of {}, as the module was built. Write the one that yours has.</source><translation>「{}」是 {} 之一，取決於模組的裝配方式。請寫出您的模組實際所用的那一個。</translation></message>
<message><source>"{}" is {} if the decimal mark is a point, and {} if it is a comma. The file does not show which.</source><translation>「{}」若以點為小數點是 {}，若以逗號為小數點則是 {}。從檔案看不出是哪一種。</translation></message>
<message><source>The scanner left out this label's separators, and without them its fields cannot be told apart. Set it to send GS, RS and EOT, or scan the single codes.</source><translation>掃描槍漏掉了此標籤的分隔符，無法區分各欄位。請將其設為傳送 GS、RS 和 EOT，或逐個掃描單項條碼。</translation></message>
<message><source>This font is a simulated unit's. No real jig will take it.</source><translation>此字型檔來自模擬樣品。真實治具不會接受它。</translation></message>
<message><source>This GS1 label cannot be read from "{}" on. Scan it again.</source><translation>此 GS1 標籤自「{}」起無法讀取。請重新掃描。</translation></message>
<message><source>The GTIN {} has a wrong check digit or length. Scan it again.</source><translation>GTIN {} 的校驗位或長度有誤。請重新掃描。</translation></message>
<message><source>Check "{}" against the label. If it has run into the quantity, set the scanner to send GS.</source><translation>請對照標簽核對「{}」。如果它與數量連在了一起，請將掃描槍設為傳送 GS。</translation></message>
<message><source>Unit of measure</source><translation>計量單位</translation></message>
<message><source>Carton number</source><translation>箱號</translation></message>
<message><source>Number of cartons</source><translation>箱數</translation></message>
<message><source>Units in a carton</source><translation>每箱數量</translation></message>
<message><source>Movement type</source><translation>移動類型</translation></message>
<message><source>Multiple</source><translation>多次</translation></message>
<message><source>"{}" looks like a scan through the wrong keyboard layout. Set the scanner to this computer's layout, and scan it again.</source><translation>「{}」像是鍵盤佈局不符時的掃描結果。請將掃描槍設為本機的鍵盤佈局，再掃一次。</translation></message>
<message><source># marks a stage that can reject, but not accept.</source><translation># 表示該階段可以拒收，但不能允收。</translation></message>
<message><source>This label is of ISO 15434's format {}. Only 05 and 06 are read.</source><translation>此標籤為 ISO 15434 的 {} 格式。只能讀取 05 和 06。</translation></message>
<message><source>This label is cut short. Scan it again.</source><translation>此標籤不完整。請重新掃描。</translation></message>
<message><source>The label gives two values for {}: "{}" and "{}". Enter it by hand.</source><translation>標籤上的{}有兩個值：「{}」和「{}」。請手動輸入。</translation></message>
<message><source>"{}" is not a known module. If it is one of yours, have QA add it as a part number.</source><translation>「{}」不是已知模組。如果是本廠的模組，請 QA 將其新增為料號。</translation></message>
<message><source>Serial</source><translation>序列號</translation></message>
<message><source>The sampling plan is in-house</source><translation>抽樣方案為內控方案</translation></message>
<message><source>The scan</source><translation>掃描內容</translation></message>
<message><source>{}: the {} could be in column "{}" or in column "{}", and they differ.</source><translation>{}：{} 可能在「{}」列，也可能在「{}」列，而兩列內容不同。</translation></message>
<message><source>{}: column "{}" could be what was ordered or what came, since column "{}" shows that some is still owed.</source><translation>{}：「{}」列可能是訂購數量，也可能是到貨數量，因為「{}」列顯示仍有欠交。</translation></message>
<message><source>A tolerance, such as +-0.5, goes in place of the maximum.</source><translation>公差（例如 +-0.5）填在最大值處。</translation></message>
<message><source>a total</source><translation>合計行</translation></message>
<message><source>No pin is V0, so VEE on pin {} is taken for the contrast input</source><translation>沒有 V0 接腳，因此將接腳 {} 的 VEE 視為對比度輸入</translation></message>
<message><source>no quantity</source><translation>沒有數量</translation></message>
<message><source>not a known module</source><translation>不是已知模組</translation></message>
<message><source>movement type {} is no receipt</source><translation>移動類型 {} 不是收貨</translation></message>
<message><source>multiple sampling</source><translation>多次抽樣</translation></message>
<message><source>cancelled</source><translation>已取消</translation></message>
<message><source>nothing was delivered</source><translation>未到貨</translation></message>
<message><source>{}: the total of {} is not the sum of the rows above it. Check the quantities.</source><translation>{}：合計 {} 不等於上面各行之和。請核對數量。</translation></message>
<message><source>{}: column "{}" has "{}", but column "{}" has the module {}.</source><translation>{}：「{}」列是「{}」，但「{}」列是模組 {}。</translation></message>
<message><source>unknown module "{}". It is close to {}, so it is never skipped. Correct it or take the row out, or have QA add it as a part number or a module.</source><translation>未知模組「{}」。它與 {} 相近，因此不會被跳過。請更正或刪去該行，或請 QA 將其新增為料號或模組。</translation></message>
<message><source>unknown module "{}". If it is one of yours, have QA add it as a part number. Other parts can be skipped.</source><translation>未知模組「{}」。如果是本廠的模組，請 QA 將其新增為料號。其他物料可以跳過。</translation></message>
<message><source>"{}" is no unit that modules are counted in. Use pieces, thousands or cartons.</source><translation>「{}」不是模組的計數單位。請使用個、千個或箱。</translation></message>
<message><source>the heading, the cell and the column of units do not agree on the unit of measure.</source><translation>列名、單元格和單位列所示的計量單位不一致。</translation></message>
<message><source>{} is a number of cartons, and the list does not say how many units are in one.</source><translation>{} 是箱數，而清單沒有給出每箱數量。</translation></message>
<message><source>"{}" is not FIELD=HEADER, such as quantity=Shipped.</source><translation>「{}」不是 FIELD=HEADER 的形式，例如 quantity=Shipped。</translation></message>
<message><source>field</source><translation>欄位</translation></message>
<message><source>{} is given two columns.</source><translation>{} 被指定了兩列。</translation></message>
<message><source>column</source><translation>列</translation></message>
<message><source>{}: no row of headings, such as module, supplier, lot and quantity, is among its first {} rows.</source><translation>{}：前 {} 行中沒有表頭（如型號、供應商、批號和數量）。</translation></message>
<message><source>{}: the {} column is missing. The columns are: {}.</source><translation>{}：缺少 {} 列。現有的列為：{}。</translation></message>
<message><source>the list names several suppliers, so "{}" cannot stand for them: {}.</source><translation>清單中有多家供應商，不能都用「{}」代替：{}。</translation></message>
<message><source>The list's supplier "{}" is taken to be "{}".</source><translation>清單中的供應商「{}」按「{}」處理。</translation></message>
<message><source>row {} has the same lot, and only one of the two has its order or date. Fill them in, to show whether they are one delivery.</source><translation>第 {} 行是同一批，而兩行中只有一行有訂單或日期。請補全，以表明是否為同一次到貨。</translation></message>
<message><source>its quantity is a cell that is merged with another lot's. Give each its own.</source><translation>其數量單元格與另一批合併。請分別填寫。</translation></message>
<message><source>more than the limit of {} lots.</source><translation>超過 {} 批的上限。</translation></message>
<message><source>more than {} {day|days} without a delivery end reduced inspection</source><translation>超過 {} 天未交貨即結束減量檢驗</translation></message>
<message><source>taken back by row {}</source><translation>已被第 {} 行沖銷</translation></message>
<message><source>row {} has the same lot, and is just like this one. It could be a repeat, to be taken out, or another carton, to be added.</source><translation>第 {} 行是同一批，且與本行完全相同。可能是應刪去的重複行，也可能是應累加的另一箱。</translation></message>
<message><source>takes back a receipt that is not in the list</source><translation>所沖銷的收貨不在清單中</translation></message>
<message><source>A grey time is the one in force. Give the datasheet's own for this module's VDD.</source><translation>灰色的時間是當前生效的值。請填寫規格書針對本模組 VDD 給出的值。</translation></message>
<message><source>a hidden sheet</source><translation>隱藏的工作表</translation></message>
<message><source>no list of lots</source><translation>不是到貨清單</translation></message>
<message><source>The text was read as {}.</source><translation>文字按 {} 讀取。</translation></message>
<message><source>The row is addressed as one line. If its duty is 1/16, set display.lines to 2</source><translation>該行按單行定址。若佔空比為 1/16，請將 display.lines 設為 2</translation></message>
<message><source>The row is addressed as two halves. If its duty is 1/8, set display.lines to 1</source><translation>該行分兩半定址。若佔空比為 1/8，請將 display.lines 設為 1</translation></message>
<message><source>The rows above row {} are a title.</source><translation>第 {} 行以上是標題。</translation></message>
<message><source>From the title: {}.</source><translation>取自標題：{}。</translation></message>
<message><source>Ruled lines and repeated headings, in rows: {}.</source><translation>分隔線和重複的表頭，所在行：{}。</translation></message>
<message><source>Empty cells were taken from the row above, in rows: {}.</source><translation>空單元格沿用上一行，所在行：{}。</translation></message>
<message><source>The quantity is what was ordered. Check it against what came.</source><translation>該數量是訂購數量。請與實際到貨核對。</translation></message>
<message><source>"{}" is not a regular expression, such as {}.</source><translation>「{}」不是正則表示式，例如 {}。</translation></message>
<message><source>{}: more than the limit of {} columns.</source><translation>{}：超過 {} 列的上限。</translation></message>
<message><source>{}: more than the limit of {} cells.</source><translation>{}：超過 {} 個單元格的上限。</translation></message>
<message><source>{}, sheet {}, row {}</source><translation>{}，工作表 {}，第 {} 行</translation></message>
<message><source>{}, the median of {} {unit|units} in the jig and on the round, without handling</source><translation>{}，為 {} 件的治具測試與外觀檢驗用時中位數，不含搬運</translation></message>
<message><source>Its revision is still {}, so reports will not tell the two apart.</source><translation>其版本仍為 {}，因此報告無法區分兩者。</translation></message>
<message><source>its text</source><translation>其文字</translation></message>
<message><source>it is a formula whose result was not saved. Open the workbook in a spreadsheet, and save it again.</source><translation>這是公式，而其結果沒有儲存。請用電子表格軟體開啟工作簿並重新儲存。</translation></message>
<message><source>it holds the spreadsheet's error {}.</source><translation>其中是電子表格的錯誤值 {}。</translation></message>
<message><source>{}: this is an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV.</source><translation>{}：這是舊的 .xls 工作簿，或設有密碼。請另存為無密碼的 .xlsx 或 CSV。</translation></message>
<message><source>{}: a text file has no sheets.</source><translation>{}：文字檔案沒有工作表。</translation></message>
<message><source>{}: min</source><translation>{}：最小值</translation></message>
<message><source>{}: more than one sheet could be meant: {}.</source><translation>{}：有多個工作表可能是所需的：{}。</translation></message>
<message><source>the workbook has more than the limit of {} {}.</source><translation>工作簿超過了 {} {}的上限。</translation></message>
<message><source>bytes of text</source><translation>位元組文字</translation></message>
<message><source>this zip file is no .xlsx workbook. Save it as .xlsx or CSV.</source><translation>此 zip 檔案不是 .xlsx 工作簿。請另存為 .xlsx 或 CSV。</translation></message>
<message><source>sheets</source><translation>個工作表</translation></message>
<message><source>sheet</source><translation>工作表</translation></message>
<message><source>parts</source><translation>個部件</translation></message>
<message><source>cells</source><translation>個單元格</translation></message>
<message><source>styles</source><translation>種樣式</translation></message>
<message><source>number formats</source><translation>種數字格式</translation></message>
<message><source>rows on a sheet</source><translation>行（每個工作表）</translation></message>
<message><source>columns</source><translation>列</translation></message>
<message><source>the workbook is damaged ({}). Save it again.</source><translation>工作簿已損壞（{}）。請重新儲存。</translation></message>
<message><source>the workbook unpacks to more than the limit of {} MiB.</source><translation>工作簿解壓後超過 {} MiB 的上限。</translation></message>
<message><source>the text is UTF-8 with some bytes that are not. Save it as UTF-8 again.</source><translation>文字是 UTF-8，但有些位元組不是。請重新儲存為 UTF-8。</translation></message>
<message><source>line {}</source><translation>第 {} 行</translation></message>
<message><source>this is a workbook or an archive, not text.</source><translation>這是工作簿或壓縮包，不是文字。</translation></message>
<message><source>{} is not UTF-8, and its encoding could be any of {}. Save the file as UTF-8.</source><translation>{}不是 UTF-8，其編碼可能是 {} 中的任何一種。請將檔案儲存為 UTF-8。</translation></message>
<message><source>{} holds a line break or another control character: "{}".</source><translation>{}含有換行符或其他控制字元：「{}」。</translation></message>
<message><source>leaves only {} across the glass. If the datasheet's figure is VDD − V0, give it as vop.</source><translation>使玻璃兩端只剩 {}。若規格書的數值是 VDD − V0，請填為 vop。</translation></message>
<message><source>Left out</source><translation>未採用</translation></message>
<message><source>Columns: {}</source><translation>列：{}</translation></message>
<message><source>What it holds</source><translation>內容</translation></message>
<message><source>Each passed its own test in the jig before the sample was drawn. What is listed above as tested or not tested is of the sample alone.</source><translation>抽樣前，每件都已透過治具測試。上面列出的已測和未測專案僅針對樣本。</translation></message>
<message><source>Earlier deliveries</source><translation>此前的到貨</translation></message>
<message><source>Serials</source><translation>序列號</translation></message>
<message><source>No lot is in progress. To begin, press F2 or scan a carton's label.</source><translation>沒有進行中的批。按 F2 或掃描外箱標籤即可開始。</translation></message>
<message><source>Part numbers</source><translation>料號</translation></message>
<message><source>Part number</source><translation>料號</translation></message>
<message><source>Whose</source><translation>所屬</translation></message>
<message><source>No part numbers.</source><translation>沒有料號。</translation></message>
<message><source>Add a number</source><translation>新增料號</translation></message>
<message><source>It then finds the module in a list, a scan or a search.</source><translation>此後可在清單、掃描和搜尋中用它找到該模組。</translation></message>
<message><source>Supplier (empty for our own)</source><translation>供應商（本廠料號則留空）</translation></message>
<message><source>{} needs a V0 of {}, below VSS, which this jig cannot give. Give the jig a contrast source that can.</source><translation>{} 需要 {} 的 V0，低於 VSS，本治具無法提供。請為治具配備可提供該電壓的對比度電源。</translation></message>
<message><source>{} now names {}.</source><translation>{} 現在指 {}。</translation></message>
<message><source>It will no longer find {}.</source><translation>將不能再用它找到 {}。</translation></message>
<message><source>{} is removed.</source><translation>已刪除 {}。</translation></message>
<message><source>Others</source><translation>其他指令</translation></message>
<message><source>Our own and the suppliers' numbers for each module.</source><translation>各模組的本廠料號和供應商料號。</translation></message>
<message><source>As the file shows</source><translation>依檔案判斷</translation></message>
<message><source>As the spec: {}</source><translation>按規格：{}</translation></message>
<message><source>Supplier, if the list names none</source><translation>供應商（清單中沒有時）</translation></message>
<message><source>Lot number, for rows with none</source><translation>批號（用於沒有批號的行）</translation></message>
<message><source>Sheet, if several could be meant</source><translation>工作表（有多個可選時）</translation></message>
<message><source>Decimal mark</source><translation>小數點</translation></message>
<message><source>Order of dates</source><translation>日期順序</translation></message>
<message><source>Day first</source><translation>日在前</translation></message>
<message><source>Month first</source><translation>月在前</translation></message>
<message><source>Year first</source><translation>年在前</translation></message>
<message><source>Size</source><translation>尺寸</translation></message>
<message><source>Sizes that the spec lacks are sketched.</source><translation>規格未給出的尺寸為示意。</translation></message>
<message><source>Skip other parts</source><translation>跳過其他物料</translation></message>
<message><source>Add up rows that are just alike</source><translation>累加完全相同的行</translation></message>
<message><source>Look for modules in one column only</source><translation>只在一列中查詢模組</translation></message>
<message><source>Options</source><translation>選項</translation></message>
<message><source>Use these</source><translation>採用</translation></message>
<message><source>Settle it with the choosers here, or under Options.</source><translation>請用此處的下拉框或在「選項」中指定。</translation></message>
<message><source>Show the lots</source><translation>顯示各批</translation></message>
<message><source>More columns</source><translation>更多列</translation></message>
<message><source>The columns are as they were last chosen for this layout.</source><translation>各列沿用了上次為此格式所作的選擇。</translation></message>
<message><source>Module: scan the carton's label, or type part of it</source><translation>模組：掃描外箱標籤，或輸入部分型號</translation></message>
<message><source>Date code (needed if there is no lot number)</source><translation>日期代碼（沒有批號時必填）</translation></message>
<message><source>Day received (optional)</source><translation>到貨日期（可選）</translation></message>
<message><source>Days with no delivery that end reduced; 0 for no limit</source><translation>停止交貨多少天即結束減量；0 為不限</translation></message>
<message><source>This is one carton's. For several, enter the whole quantity.</source><translation>這是一箱的數量。有多箱時，請輸入總數量。</translation></message>
<message><source>That label says nothing that this form asks for.</source><translation>該標籤沒有此表單所需的內容。</translation></message>
<message><source>From the label: {}.</source><translation>取自標籤：{}。</translation></message>
<message><source>give the name of a .csv file that lies beside the spec.</source><translation>請給出與規格位於同一資料夾的 .csv 檔名。</translation></message>
<message><source>Give the supplier's lot number, or else the date code.</source><translation>請填寫供應商批號，沒有時填寫日期代碼。</translation></message>
<message><source>Columns {} to {} of {}</source><translation>第 {} 至 {} 列，共 {} 列</translation></message>
<message><source>Not used</source><translation>不使用</translation></message>
<message><source>Column {}</source><translation>{} 列</translation></message>
<message><source>only a fault of the backlight has a colour.</source><translation>只有背光故障才帶顏色。</translation></message>
<message><source>Only a rejected lot can be resubmitted.</source><translation>只有被拒收的批才能再提交。</translation></message>
<message><source>A finding falls in the first band that fits, such as phi &lt;= 0.2. The last band has no condition. Allow a number, any, or 3/cm2.</source><translation>缺陷歸入第一個符合的區間，例如 phi &lt;= 0.2。最後一個區間沒有條件。允許數可填數字、any 或 3/cm2。</translation></message>
<message><source>A further delivery needs its own order or date.</source><translation>再次到貨須有其自己的訂單或日期。</translation></message>
<message><source>More than one delivery of this lot was rejected: {}. Give the order and date of the one that has come back.</source><translation>此批有多次到貨被拒收：{}。請給出退回重交的那一次的訂單和日期。</translation></message>
<message><source>another row has the same lot, under another name for its supplier. Make them one row.</source><translation>另一行是同一批，只是供應商名稱不同。請合為一行。</translation></message>
<message><source>{}: this is taken to be {}. Only one of the two has an order or a date, so check that it is not a further delivery.</source><translation>{}：按 {} 處理。兩者中只有一方有訂單或日期，請確認這不是再次到貨。</translation></message>
<message><source>Order and date</source><translation>訂單和日期</translation></message>
<message><source>{} in {} {carton|cartons}</source><translation>{}，共 {} 箱</translation></message>
<message><source>Columns read</source><translation>讀取的列</translation></message>
<message><source>The part number</source><translation>料號</translation></message>
<message><source>a module with an I²C backpack or another serial bus</source><translation>帶 I²C 轉接板或其他序列匯流排的模組</translation></message>
<message><source>a module with two controllers, such as a 40x4</source><translation>帶兩個控制器的模組（例如 40x4）</translation></message>
<message><source>A new criterion</source><translation>新的判定專案</translation></message>
<message><source>A part number needs 3 letters or digits, not counting leading zeros.</source><translation>料號至少需要 3 個字母或數字，前導零不計。</translation></message>
<message><source>{} is already a name of {}.</source><translation>{} 已是 {} 的名稱。</translation></message>
<message><source>There is no part number {}.</source><translation>沒有料號 {}。</translation></message>
<message><source>Ours</source><translation>本廠</translation></message>
<message><source>{}: normal, as an earlier delivery of this lot was not accepted</source><translation>{}為正常檢驗：此批先前的一次到貨未被允收</translation></message>
<message><source>This lot number has come before: {}.</source><translation>此批號曾經到貨：{}。</translation></message>
<message><source>An earlier delivery of this lot is waiting for QA: {}. Until QA has dealt with it, only QA may open another.</source><translation>此批先前的一次到貨正等待 QA 處理：{}。處理之前，只有 QA 可以再開一批。</translation></message>
<message><source>the unit</source><translation>樣品</translation></message>
<message><source>a carton's label</source><translation>外箱標籤</translation></message>
<message><source>the module's backlight has one colour.</source><translation>模組的背光為單色。</translation></message>
<message><source>the module's model or part number</source><translation>模組的型號或料號</translation></message>
<message><source>a lot's label</source><translation>批標籤</translation></message>
<message><source>a person's badge</source><translation>員工工牌</translation></message>
<message><source>the supplier's lot number</source><translation>供應商批號</translation></message>
<message><source>the switching score is {} after {} lots, and {} is needed</source><translation>{1} 批後轉換分數為 {0}，要求為 {2}</translation></message>
<message><source>a date code</source><translation>日期代碼</translation></message>
<message><source>the purchase order</source><translation>採購訂單</translation></message>
<message><source>a quantity</source><translation>數量</translation></message>
<message><source>two scans run together</source><translation>連在一起的兩次掃描</translation></message>
<message><source>That is {}, and not a serial. Scan the unit's own label.</source><translation>這是{}，不是序列號。請掃描樣品自己的標籤。</translation></message>
<message><source>That label is of {}, and this unit should be {}.</source><translation>該標籤屬於 {}，而此樣品應為 {}。</translation></message>
<message><source>{} is no serial of {}: those fit the pattern {}.</source><translation>{} 不是 {} 的序列號：其序列號應符合模式 {}。</translation></message>
<message><source>the module has no backlight</source><translation>模組沒有背光</translation></message>
<message><source>the module has no backlight.</source><translation>模組沒有背光。</translation></message>
<message><source>The module is from column "{}", in rows: {}.</source><translation>模組取自「{}」列，所在行：{}。</translation></message>
<message><source>a title for the rows below</source><translation>以下各行的標題</translation></message>
<message><source>its heading says {}, but the row's unit is {}. Correct the one or the other.</source><translation>列名標明 {}，而該行的單位是 {}。請更正其中之一。</translation></message>
<message><source>Loose units</source><translation>尾數</translation></message>
<message><source>This label counts in {}, and not in pieces. Enter it by hand.</source><translation>此標籤以 {} 計數，而不是以個計數。請手動輸入。</translation></message>
<message><source>struck through</source><translation>已劃掉</translation></message>
<message><source>a return or a dispatch</source><translation>退貨或出庫</translation></message>
<message><source>{}: its status is "{}". Check that it has come.</source><translation>{}：其狀態為「{}」。請確認是否已到貨。</translation></message>
<message><source>Added up as one delivery, in rows: {}.</source><translation>累加為一次到貨，所在行：{}。</translation></message>
<message><source>sheet {} has the same lot. One could be a revision of the other, or they could be added.</source><translation>工作表 {} 中有同一批。其中之一可能是另一個的修訂版，也可能應當累加。</translation></message>
<message><source>{}: the quantity is {}, which is too few for {} {carton|cartons} of {}.</source><translation>{}：數量為 {}，不足 {} 箱、每箱 {} 個。</translation></message>
<message><source>Lot report</source><translation>批檢驗報告</translation></message>
<message><source>Nonconformance report</source><translation>不合格報告</translation></message>
<message><source>Certificate of conformance</source><translation>合格證明</translation></message>
<message><source>Pull list</source><translation>取樣清單</translation></message>
<message><source>Qualification report</source><translation>認定報告</translation></message>
<message><source>Plan sheet</source><translation>抽樣方案表</translation></message>
<message><source>Trends</source><translation>趨勢</translation></message>
<message><source>Company</source><translation>公司</translation></message>
<message><source>Address</source><translation>地址</translation></message>
<message><source>Form number</source><translation>表單編號</translation></message>
<message><source>"{}" is not a row of five dots, such as .###.</source><translation>「{}」不是一行五個點，例如 .###.</translation></message>
<message><source>"{}" is not a time zone. Give its region and city, such as Asia/Shanghai or Europe/Berlin.</source><translation>「{}」不是時區。請給出地區和城市，例如 Asia/Shanghai 或 Europe/Berlin。</translation></message>
<message><source>Put {} into stock.</source><translation>{} 件入庫。</translation></message>
<message><source>Keep out {} defective.</source><translation>{} 件不合格品不得入庫。</translation></message>
<message><source>CONCESSION</source><translation>讓步允收</translation></message>
<message><source>SORTED</source><translation>已挑選</translation></message>
<message><source>Do not use until the sort is finished.</source><translation>挑選完成前禁止使用。</translation></message>
<message><source>Do not use. Quarantine it for QA.</source><translation>禁止使用。隔離存放，等待 QA。</translation></message>
<message><source>Do not use. Return it to the supplier.</source><translation>禁止使用。退回供應商。</translation></message>
<message><source>Do not use. Send it for rework.</source><translation>禁止使用。送去返工。</translation></message>
<message><source>Do not use. Scrap it.</source><translation>禁止使用。予以報廢。</translation></message>
<message><source>Approved by</source><translation>批准</translation></message>
<message><source>Only an accepted or released lot with intact records has a certificate. Lot {}: {}.</source><translation>只有記錄完整、已允收或已放行的批才有合格證明。批 {}：{}。</translation></message>
<message><source>Certificate of conformance {}</source><translation>合格證明 {}</translation></message>
<message><source>The sample met the acceptance criteria of the plan below, in the tests that are listed.</source><translation>在所列檢驗項目中，樣本符合下述抽樣方案的允收準則。</translation></message>
<message><source>The lot was held for its defectives, and QA released it ({}).</source><translation>此批曾因不合格品被暫扣，後由 QA 放行（{}）。</translation></message>
<message><source>A sample cannot show that every unit conforms. The lot report has the readings, the instruments and the plan's risks.</source><translation>抽樣不能證明每一件都合格。讀數、儀器和方案的風險見批檢驗報告。</translation></message>
<message><source>Tested by</source><translation>試驗人</translation></message>
<message><source>Signature</source><translation>簽名</translation></message>
<message><source>Date</source><translation>日期</translation></message>
<message><source>supply current</source><translation>電源電流</translation></message>
<message><source>both ends of the supply range</source><translation>電源電壓範圍的兩端</translation></message>
<message><source>backlight voltage and current</source><translation>背光電壓和電流</translation></message>
<message><source>backlight reverse current</source><translation>背光反向電流</translation></message>
<message><source>contrast range</source><translation>對比度範圍</translation></message>
<message><source>appearance</source><translation>外觀</translation></message>
<message><source>luminance and colour</source><translation>亮度和色度</translation></message>
<message><source>outline dimensions</source><translation>外形尺寸</translation></message>
<message><source>every dot and character</source><translation>每個點和每個字元</translation></message>
<message><source>instructions, memory and timing</source><translation>指令、儲存器和時序</translation></message>
<message><source>{} (in part)</source><translation>{}（部分）</translation></message>
<message><source>{}, on {} of the units</source><translation>{}，其中 {} 件</translation></message>
<message><source>the rest of the lot, {} of its {} units</source><translation>此批的其餘部分，即 {1} 件中的 {0} 件</translation></message>
<message><source>Not tested</source><translation>未檢驗</translation></message>
<message><source>Cumulative</source><translation>累計</translation></message>
<message><source>Form {}</source><translation>表單 {}</translation></message>
<message><source>Printed {}</source><translation>列印於 {}</translation></message>
<message><source>Logo</source><translation>徽標</translation></message>
<message><source>there is not enough memory</source><translation>記憶體不足</translation></message>
<message><source>the folder for temporary files is full, or cannot be written to</source><translation>臨時資料夾已滿或無法寫入</translation></message>
<message><source>its disk is full, or cannot be written to</source><translation>所在磁碟已滿或無法寫入</translation></message>
<message><source>a workbook cannot hold one of the values (error {})</source><translation>工作簿無法容納其中某個值（錯誤 {}）</translation></message>
<message><source>Certificate</source><translation>合格證明</translation></message>
<message><source>Company and time zone</source><translation>公司和時區</translation></message>
<message><source>What changed</source><translation>變更內容</translation></message>
<message><source>What documents are headed with.</source><translation>檔案的抬頭。</translation></message>
<message><source>It holds for every document that is printed from now on.</source><translation>對此後列印的所有檔案生效。</translation></message>
<message><source>The site is changed.</source><translation>廠區設定已更改。</translation></message>
<message><source>Form numbers</source><translation>表單編號</translation></message>
<message><source>Choose a logo</source><translation>選擇徽標</translation></message>
<message><source>Change</source><translation>更改</translation></message>
<message><source>Remove the logo</source><translation>刪除徽標</translation></message>
<message><source>Time zone: type part of a city's name</source><translation>時區：輸入城市名稱的一部分</translation></message>
<message><source>Not given</source><translation>未給出</translation></message>
<message><source>Not needed</source><translation>無需檢驗</translation></message>
<message><source>not set</source><translation>未設定</translation></message>
<message><source>set</source><translation>已設定</translation></message>
<message><source>Time zone</source><translation>時區</translation></message>
<message><source>this computer's</source><translation>本機的時區</translation></message>
<message><source>Time now</source><translation>當前時間</translation></message>
<message><source>Document</source><translation>檔案</translation></message>
<message><source>"{}" is not a month. Write it like 2026-03.</source><translation>「{}」不是月份。請寫成 2026-03 的形式。</translation></message>
<message><source>Rank</source><translation>排名</translation></message>
<message><source>Trend</source><translation>趨勢</translation></message>
<message><source>too few lots</source><translation>批數太少</translation></message>
<message><source>no clear change</source><translation>無明顯變化</translation></message>
<message><source>no decided lot to go by, so each class is taken at its AQL</source><translation>尚無已判定的批次，各類別按其 AQL 計算</translation></message>
<message><source>improving</source><translation>改善</translation></message>
<message><source>worsening</source><translation>變差</translation></message>
<message><source>By module</source><translation>按模組</translation></message>
<message><source>Backlight drift</source><translation>背光漂移</translation></message>
<message><source>Percent defective</source><translation>不合格品率</translation></message>
<message><source>Backlight drift needs {} measured lots. These have fewer: {}.</source><translation>背光漂移需要 {} 個已測量的批。以下批數不足：{}。</translation></message>
<message><source>Prepared by</source><translation>編制</translation></message>
<message><source>Quality review</source><translation>品質評審</translation></message>
<message><source>supply open</source><translation>電源開路</translation></message>
<message><source>supply current high</source><translation>工作電流偏大</translation></message>
<message><source>failure at a supply limit</source><translation>電壓極限下失效</translation></message>
<message><source>data line open or stuck</source><translation>資料線開路或電平固定</translation></message>
<message><source>control line open or stuck</source><translation>控制線開路或電平固定</translation></message>
<message><source>bus lines shorted</source><translation>匯流排短路</translation></message>
<message><source>intermittent contact</source><translation>接觸不良</translation></message>
<message><source>interface fault</source><translation>介面不良</translation></message>
<message><source>display RAM fault</source><translation>顯示 RAM 不良</translation></message>
<message><source>Character</source><translation>字元</translation></message>
<message><source>Character pitch</source><translation>字元間距</translation></message>
<message><source>character RAM fault</source><translation>字元 RAM 不良</translation></message>
<message><source>chosen by {}: {}</source><translation>由 {} 選定：{}</translation></message>
<message><source>instruction not obeyed</source><translation>指令不執行</translation></message>
<message><source>busy flag stuck</source><translation>忙標誌固定</translation></message>
<message><source>slow controller</source><translation>控制器過慢</translation></message>
<message><source>4-bit mode failure</source><translation>4 位模式失效</translation></message>
<message><source>reset by the backlight</source><translation>點亮背光時復位</translation></message>
<message><source>wrong character ROM</source><translation>字庫錯誤</translation></message>
<message><source>wrong character pattern</source><translation>字元圖形錯誤</translation></message>
<message><source>no display</source><translation>無顯示</translation></message>
<message><source>missing line</source><translation>缺劃</translation></message>
<message><source>shorted lines</source><translation>行列短路</translation></message>
<message><source>missing dot</source><translation>缺像素點</translation></message>
<message><source>extra dot</source><translation>多點</translation></message>
<message><source>dim dot</source><translation>暗點</translation></message>
<message><source>ghosting</source><translation>鬼影</translation></message>
<message><source>uneven contrast</source><translation>顯示不均</translation></message>
<message><source>poor contrast</source><translation>對比度不良</translation></message>
<message><source>abnormal display</source><translation>顯示異常</translation></message>
<message><source>backlight does not light</source><translation>背光不亮</translation></message>
<message><source>backlight shorted</source><translation>背光短路</translation></message>
<message><source>backlight reversed</source><translation>背光極性反</translation></message>
<message><source>backlight VF high</source><translation>背光 VF 偏高</translation></message>
<message><source>backlight VF low</source><translation>背光 VF 偏低</translation></message>
<message><source>backlight current high</source><translation>背光電流偏大</translation></message>
<message><source>backlight current low</source><translation>背光電流偏小</translation></message>
<message><source>backlight reverse leakage</source><translation>背光反向漏電</translation></message>
<message><source>intermittent backlight</source><translation>背光閃爍</translation></message>
<message><source>backlight resistance high</source><translation>背光電阻偏大</translation></message>
<message><source>uneven backlight</source><translation>背光不均</translation></message>
<message><source>luminance low</source><translation>亮度偏低</translation></message>
<message><source>luminance high</source><translation>亮度偏高</translation></message>
<message><source>wrong backlight colour</source><translation>背光色差</translation></message>
<message><source>backlight outside its limits</source><translation>背光參數超限</translation></message>
<message><source>outline out of tolerance</source><translation>外形尺寸超差</translation></message>
<message><source>thickness out of tolerance</source><translation>厚度超差</translation></message>
<message><source>Defect</source><translation>不良項目</translation></message>
<message><source>Found</source><translation>檢查結果</translation></message>
<message><source>Code</source><translation>代碼</translation></message>
<message><source>No defect that makes the module unfit for use</source><translation>不得有使模組無法使用的缺陷</translation></message>
<message><source>the inspector's judgement</source><translation>檢驗員判定</translation></message>
<message><source>Every character is as in the character table</source><translation>每個字元均與字元表一致</translation></message>
<message><source>the datasheet</source><translation>規格書</translation></message>
<message><source>the datasheet promises nothing at that end of VDD</source><translation>規格書對 VDD 的這一端未作保證</translation></message>
<message><source>the datasheet's character table</source><translation>規格書字元表</translation></message>
<message><source>Every pin carries its own signal, with no open or short circuit</source><translation>每個引腳訊號正常，無開路、短路</translation></message>
<message><source>the datasheet's pin table</source><translation>規格書引腳表</translation></message>
<message><source>The controller carries out every instruction, and keeps its data</source><translation>控制器正確執行每條指令並保持資料</translation></message>
<message><source>the datasheet's instruction table</source><translation>規格書指令表</translation></message>
<message><source>The backlight lights the whole glass at its rated drive</source><translation>在額定驅動下背光照亮整個顯示區</translation></message>
<message><source>The picture is clear throughout {}</source><translation>在整個範圍內顯示清晰，{}</translation></message>
<message><source>Every dot switches on and off, with no open or short circuit</source><translation>每個點均能正常亮滅，無開路、短路</translation></message>
<message><source>D1 Team</source><translation>D1 成立小組</translation></message>
<message><source>D3 Containment</source><translation>D3 臨時圍堵措施</translation></message>
<message><source>D4 Root cause</source><translation>D4 根本原因</translation></message>
<message><source>D5 Corrective action</source><translation>D5 糾正措施</translation></message>
<message><source>D6 Implementation and verification</source><translation>D6 實施與驗證</translation></message>
<message><source>D7 Prevention</source><translation>D7 預防再發</translation></message>
<message><source>Reply date set</source><translation>設定回覆期限</translation></message>
<message><source>Reply recorded</source><translation>已記錄回覆</translation></message>
<message><source>Nonconformance closed</source><translation>不合格已結案</translation></message>
<message><source>Reply overdue</source><translation>回覆逾期</translation></message>
<message><source>Reply to review</source><translation>回覆待稽核</translation></message>
<message><source>Awaiting reply</source><translation>等待回覆</translation></message>
<message><source>Closed</source><translation>已結案</translation></message>
<message><source>With the {} light: {}</source><translation>{}背光下：{}</translation></message>
<message><source>Withdrawn</source><translation>已撤銷</translation></message>
<message><source>The nonconformance's number</source><translation>不合格報告編號</translation></message>
<message><source>there is no nonconformance "{}" in this database. lcdqc ncr list --all shows the numbers.</source><translation>此資料庫中沒有不合格報告「{}」。lcdqc ncr list --all 可列出編號。</translation></message>
<message><source>Passed by {} on {} ({})</source><translation>{} 於 {}（{}）檢驗合格</translation></message>
<message><source>Source's ceiling</source><translation>電源上限</translation></message>
<message><source>Spacing</source><translation>間距</translation></message>
<message><source>Spec revision</source><translation>規格版本</translation></message>
<message><source>{} was {} to {} (limit: {})</source><translation>{}為 {} 至 {}（限值：{}）</translation></message>
<message><source>No defect was found in the sample.</source><translation>樣本中未發現缺陷。</translation></message>
<message><source>Readings</source><translation>測量值</translation></message>
<message><source>Appendix: every unit and attempt</source><translation>附錄：全部樣品及測試記錄</translation></message>
<message><source>{}: carton {}, place {}</source><translation>{}：第 {} 箱，第 {} 位</translation></message>
<message><source>Unit {}, as the camera saw it. Any wrong dot has a red square.</source><translation>樣品 {}，攝影機所見。錯誤的點以紅框標出。</translation></message>
<message><source>Unit {}: a drawing, with the place of the defect in red.</source><translation>樣品 {}：示意圖，缺陷位置以紅色標出。</translation></message>
<message><source>Requirement</source><translation>要求</translation></message>
<message><source>Place in the lot</source><translation>批內位置</translation></message>
<message><source>{} more {has a picture|have pictures} on record.</source><translation>另有 {} 項的圖片已存檔。</translation></message>
<message><source>Quantity affected</source><translation>受影響數量</translation></message>
<message><source>the whole lot of {}</source><translation>整批 {} 件</translation></message>
<message><source>{} defective of {} inspected ({})</source><translation>檢驗 {1} 件，不合格 {0} 件（{2}）</translation></message>
<message><source>Supplier's reply</source><translation>供應商回覆</translation></message>
<message><source>D2 Problem</source><translation>D2 問題描述</translation></message>
<message><source>As this report describes it.</source><translation>見本報告所述。</translation></message>
<message><source>D8 Closure</source><translation>D8 結案</translation></message>
<message><source>By the issuer, once the action is verified.</source><translation>措施經驗證後，由發出方結案。</translation></message>
<message><source>Request for corrective action</source><translation>糾正措施要求</translation></message>
<message><source>To {}: please contain any stock that may have the same defects, find why they occurred and why they were shipped, and say what will prevent both.</source><translation>致 {}：請圍堵可能存在相同缺陷的庫存，查明發生原因及流出原因，並說明防止再發的措施。</translation></message>
<message><source>Reply on this form or your own 8D report, and quote {}.</source><translation>請填寫本表或貴司的 8D 報告回覆，並註明 {}。</translation></message>
<message><source>Reply by {}, on this form or your own 8D report, and quote {}.</source><translation>請於 {} 前填寫本表或貴司的 8D 報告回覆，並註明 {}。</translation></message>
<message><source>is {}, whose adapter has {} on pin {}, where this module has {}. Remove the name, or correct the pins.</source><translation>為 {}，其轉接板的 {} 在接腳 {}，而本模組該接腳為 {}。請刪除該名稱，或更正接腳。</translation></message>
<message><source>Issued by</source><translation>發出人</translation></message>
<message><source>For the supplier</source><translation>供應商代表</translation></message>
<message><source>Closed by</source><translation>結案人</translation></message>
<message><source>Raised</source><translation>開立時間</translation></message>
<message><source>Reply due</source><translation>回覆期限</translation></message>
<message><source>Quantity and disposition</source><translation>數量與處置</translation></message>
<message><source>The lot keeps its verdict, whatever you choose.</source><translation>無論如何選擇，該批的判定不變。</translation></message>
<message><source>Reply</source><translation>回覆</translation></message>
<message><source>Reply date</source><translation>回覆期限</translation></message>
<message><source>Close it</source><translation>結案</translation></message>
<message><source>Resume inspection</source><translation>恢復檢驗</translation></message>
<message><source>Supplier's reference</source><translation>供應商報告編號</translation></message>
<message><source>Record the reply</source><translation>記錄回覆</translation></message>
<message><source>The reply stays due until it has a root cause and a corrective action.</source><translation>回覆須包含根本原因和糾正措施，否則期限仍然有效。</translation></message>
<message><source>The reply is recorded.</source><translation>已記錄回覆。</translation></message>
<message><source>Set the reply date</source><translation>設定回覆期限</translation></message>
<message><source>After a reply, this asks for another.</source><translation>若已有回覆，此操作即要求再次回覆。</translation></message>
<message><source>The reply is due on {}.</source><translation>回覆期限為 {}。</translation></message>
<message><source>Close the nonconformance</source><translation>不合格結案</translation></message>
<message><source>{} is closed.</source><translation>{} 已結案。</translation></message>
<message><source>{} goes on record as the corrective action.</source><translation>{} 將作為糾正措施記錄在案。</translation></message>
<message><source>Inspection resumes on tightened.</source><translation>以加嚴檢驗恢復檢驗。</translation></message>
<message><source>Nonconformances</source><translation>不合格報告</translation></message>
<message><source>No nonconformances.</source><translation>沒有不合格報告。</translation></message>
<message><source>{} can no longer change. Its state is: {}.</source><translation>{} 不能再更改。其狀態為：{}。</translation></message>
<message><source>{} was not powered, because of its spec: {}</source><translation>{} 未上電，原因在於其規格：{}</translation></message>
<message><source>{} was raised on {}, so its reply cannot be due on {}.</source><translation>{} 於 {} 開立，回覆期限不能是 {}。</translation></message>
<message><source>The supplier's reference</source><translation>供應商報告編號</translation></message>
<message><source>Give at least one part of the reply.</source><translation>請至少填寫回復的一項。</translation></message>
<message><source>Lot {} has no disposition. Give it one before closing {}.</source><translation>批 {} 尚無處置。請先處置，再將 {} 結案。</translation></message>
<message><source>Lot {} was rejected after the reply to {}. A later corrective action is needed.</source><translation>批 {} 在 {} 的回覆之後被拒收，需要更新的糾正措施。</translation></message>
<message><source>Lot {} has gone into stock, and the station sorts a lot only at its rejection. Choose another disposition.</source><translation>批 {} 已入庫，而本站只在拒收時進行全檢。請選擇其他處置。</translation></message>
<message><source>Suppliers' replies, overdue ones first.</source><translation>供應商的回覆，逾期的在前。</translation></message>
<message><source>in-house limit</source><translation>內控限值</translation></message>
<message><source>Not calibrated</source><translation>未校準</translation></message>
<message><source>{} has not come yet, so nothing was received on it.</source><translation>{} 尚未到來，不能作為收貨日期。</translation></message>
<message><source>"{}" is no defect code. lcdqc defects lists them.</source><translation>「{}」不是不良代碼。lcdqc defects 可列出全部代碼。</translation></message>
<message><source>At</source><translation>時間</translation></message>
<message><source>Cleared for use</source><translation>可用數量</translation></message>
<message><source>Defect found in stock</source><translation>庫存中發現缺陷</translation></message>
<message><source>e.g. {}</source><translation>例如 {}</translation></message>
<message><source>Each character as it was read. Its code is its column and then its row.</source><translation>讀取到的各個字元。其代碼為先列後行。</translation></message>
<message><source>Each class's own sample was acceptable. By an in-house rule, QA judged the lot on all the units inspected ({}).</source><translation>各等級自身的樣本均可允收。QA 依內控規則，按全部已檢樣品判定該批（{}）。</translation></message>
<message><source>Sections are those of the datasheet of {}. Rows and columns of dots count from 0.</source><translation>所引章節見 {} 的規格書。點的行、列從 0 起計。</translation></message>
<message><source>Units found defective (optional)</source><translation>發現的不合格數（可不填）</translation></message>
<message><source>The sort of lot {} is not finished.</source><translation>批 {} 的全檢尚未完成。</translation></message>
<message><source>{} is not closed.</source><translation>{} 尚未結案。</translation></message>
<message><source>{} was closed without a root cause and a corrective action that QA accepted. Record those with lcdqc supplier correct.</source><translation>{} 結案時沒有經 QA 認可的根本原因和糾正措施。請用 lcdqc supplier correct 記錄。</translation></message>
<message><source>Lot {} is already kept out of stock by {}.</source><translation>批 {} 已因 {} 不得入庫。</translation></message>
<message><source>{} is closed, so the disposition of lot {} stands.</source><translation>{} 已結案，批 {} 的處置不能再更改。</translation></message>
<message><source>only the {} codes that the font file has are judged</source><translation>僅判定字型檔檔案中的 {} 個代碼</translation></message>
<message><source>Only this spec's own criteria</source><translation>僅用本規格自有的判定專案</translation></message>
<message><source>Only {} {unit|units} of lot {} went into stock.</source><translation>批 {1} 只有 {0} 件入庫。</translation></message>
<message><source>"{}" could be several stations. Give a code: {}.</source><translation>「{}」可能指多個工位。請給出代碼：{}。</translation></message>
<message><source>It is accepted, although the same delivery has another lot.</source><translation>同一次到貨另有一個批次，本批仍被接收。</translation></message>
<message><source>It was rejected at one station, and changed at another that did not know</source><translation>本批在一個工位被拒收，又在另一個不知情的工位被更改</translation></message>
<message><source>Lot {} has no unit left to test.</source><translation>批次 {} 沒有待測樣品。</translation></message>
<message><source>Lot {} is already this station's.</source><translation>批次 {} 已屬於本工位。</translation></message>
<message><source>Lot {} is being tested at station {}. QA can take it over.</source><translation>批次 {} 正在工位 {} 測試。QA 可以接管。</translation></message>
<message><source>OFFLINE: as of {}</source><translation>離線：截至 {}</translation></message>
<message><source>OFFLINE: never heard from the plant</source><translation>離線：從未連上工廠庫</translation></message>
<message><source>Only a station's login can check the {} {record|records} of accounts</source><translation>只有工位的登入名才能核對 {} 條賬戶記錄</translation></message>
<message><source>Received twice: see the report</source><translation>重複收貨：見報告</translation></message>
<message><source>Records that were fetched from the plant were removed</source><translation>從工廠庫取回的記錄被刪除</translation></message>
<message><source>Reopened</source><translation>已重新開啟</translation></message>
<message><source>Same delivery as</source><translation>同一次到貨的批次</translation></message>
<message><source>Take it from a file</source><translation>從檔案讀取</translation></message>
<message><source>Take the lot over</source><translation>接管批次</translation></message>
<message><source>Taken over</source><translation>已接管</translation></message>
<message><source>The delivery's other lot then stands alone.</source><translation>該次到貨的另一批次隨後單獨計算。</translation></message>
<message><source>The lot is now tested at this station.</source><translation>本批現在由本工位測試。</translation></message>
<message><source>The plant</source><translation>工廠庫</translation></message>
<message><source>The plant has no station "{}". It has: {}.</source><translation>工廠庫中沒有工位「{}」。現有：{}。</translation></message>
<message><source>The plant has refused nothing of this station's.</source><translation>工廠庫沒有拒絕本工位的任何記錄。</translation></message>
<message><source>The plant was restored, and these stations have not sent their records again: {}</source><translation>工廠庫已從備份恢復，以下工位尚未重新發送記錄：{}</translation></message>
<message><source>The rest of it is tested here, and no longer at station {}.</source><translation>其餘樣品在此測試，不再在工位 {} 測試。</translation></message>
<message><source>The same delivery was also received as lot {}</source><translation>同一次到貨也作為批次 {} 收貨</translation></message>
<message><source>The same delivery was rejected as lot {}</source><translation>同一次到貨已作為批次 {} 被拒收</translation></message>
<message><source>The station</source><translation>工位</translation></message>
<message><source>This login can only read the plant. A station needs one with the role lcdqc_station.</source><translation>此登入名只能讀取工廠庫。工位需要具有 lcdqc_station 角色的登入名。</translation></message>
<message><source>another station's records changed its result</source><translation>另一工位的記錄改變了其結果</translation></message>
<message><source>from station {}</source><translation>來自工位 {}</translation></message>
<message><source>That is not the recovery code.</source><translation>這不是恢復碼。</translation></message>
<message><source>The plant refused {} {record|records} of QA actions that none of its accounts made. They have no effect. QA must adopt or dismiss them: see lcdqc plant status</source><translation>工廠庫拒絕了 {} 條並非由其賬戶作出的 QA 操作記錄。它們不生效。QA 須追認或駁回：見 lcdqc plant status</translation></message>
<message><source>Also rejected, as {}</source><translation>另作為 {} 被拒收</translation></message>
<message><source>INCOMPLETE: the plant awaits records</source><translation>不完整：工廠資料庫仍在等待記錄</translation></message>
<message><source>INCOMPLETE: the plant was restored, and awaits records from its stations</source><translation>不完整：工廠庫已從備份恢復，正等待各工位重新發送記錄</translation></message>
<message><source>Station {} has replaced this one, and tests the same lots. To keep both in use, run lcdqc plant clone here</source><translation>工位 {} 已取代本工位，並測試相同的批次。若兩者都要使用，請在此執行 lcdqc plant clone</translation></message>
<message><source>Station {} has used this login too. If this one takes its place, QA runs lcdqc plant replace {}</source><translation>工位 {} 也用過此登入名。若本工位要取代它，請 QA 執行 lcdqc plant replace {}</translation></message>
<message><source>A shared instrument was to be used out of turn.</source><translation>共用儀器在未輪到本插座時被呼叫。</translation></message>
<message><source>A unit counts once, by its first verdict. Units an hour leaves out pauses of more than ten minutes.</source><translation>每件只按其首次判定計一次。每小時產量不計超過十分鐘的停頓。</translation></message>
<message><source>After its rework, less the units that failed in it.</source><translation>返工之後，不含在該批中不合格的樣品。</translation></message>
<message><source>Another program is testing {}. Finish or close that first.</source><translation>另一個程式正在測試 {}。請先完成或關閉它。</translation></message>
<message><source>Cause</source><translation>原因</translation></message>
<message><source>Circuit board</source><translation>電路板</translation></message>
<message><source>Close the order</source><translation>關閉工單</translation></message>
<message><source>Cosmetic round</source><translation>外觀檢驗</translation></message>
<message><source>Cosmetic round on one unit in</source><translation>每多少件做一次外觀檢驗</translation></message>
<message><source>Cosmetic round {}. Retests allowed: {}.</source><translation>外觀檢驗：{}。允許重測次數：{}。</translation></message>
<message><source>Dirt</source><translation>髒汙</translation></message>
<message><source>Empty</source><translation>空</translation></message>
<message><source>Event</source><translation>事件</translation></message>
<message><source>Final yield</source><translation>最終合格率</translation></message>
<message><source>First test</source><translation>首次測試</translation></message>
<message><source>Frame or assembly</source><translation>鐵框或裝配</translation></message>
<message><source>From (empty for 8 hours before the end)</source><translation>起（留空為結束前 8 小時）</translation></message>
<message><source>Function set's F bit, and an N bit that is always as the module needs it. With two lines, F has no effect.</source><translation>功能設定的 F 位，以及始終恰為模組所需值的 N 位。兩行模式下 F 不起作用。</translation></message>
<message><source>Gather an outgoing lot</source><translation>組成出貨批</translation></message>
<message><source>Glass or polariser</source><translation>玻璃或偏光片</translation></message>
<message><source>Go to socket {}</source><translation>轉到插座 {}</translation></message>
<message><source>Go to the socket</source><translation>轉到插座</translation></message>
<message><source>Good units wanted (optional)</source><translation>所需良品數（可選）</translation></message>
<message><source>Good, of {}</source><translation>良品（共需 {}）</translation></message>
<message><source>Hour by hour</source><translation>逐小時</translation></message>
<message><source>Hour from</source><translation>起始時間</translation></message>
<message><source>How many?</source><translation>數量？</translation></message>
<message><source>Idle</source><translation>空閒</translation></message>
<message><source>In lot {}</source><translation>在批次 {} 中</translation></message>
<message><source>To gather</source><translation>待組批</translation></message>
<message><source>It can never be tested or shipped afterwards.</source><translation>此後不能再測試，也不能出貨。</translation></message>
<message><source>It can then be tested again.</source><translation>之後可以重測。</translation></message>
<message><source>It failed {} of {} units, and the other sockets {} of {}</source><translation>它的 {1} 件中有 {0} 件不合格，其他插座的 {3} 件中有 {2} 件</translation></message>
<message><source>It stops once the units in test have ended.</source><translation>在測樣品結束後即停止。</translation></message>
<message><source>It takes the units that passed first, and is sampled as a delivery is.</source><translation>先合格的樣品先編入，並像來料一樣抽樣。</translation></message>
<message><source>It then takes no more units.</source><translation>此後不再接收樣品。</translation></message>
<message><source>It was started while another screen was up. Start it again.</source><translation>啟動時顯示的是另一個畫面。請重新啟動。</translation></message>
<message><source>Its units have serials of their own</source><translation>樣品自帶序列號</translation></message>
<message><source>Labels</source><translation>標籤</translation></message>
<message><source>Leading defects</source><translation>主要缺陷</translation></message>
<message><source>Leave empty what the datasheet does not give.</source><translation>規格書未給出的請留空。</translation></message>
<message><source>Leave empty what the datasheet does not give. Put * after a limit of your own.</source><translation>規格書未給出的請留空。內控限值後請加 *。</translation></message>
<message><source>Leave it closed.</source><translation>請勿開啟。</translation></message>
<message><source>Lot {} is a delivery, and not an outgoing lot.</source><translation>批次 {} 是來料批，不是出貨批。</translation></message>
<message><source>Lot {} is the {} units that were gathered into it. To change them, have QA cancel it, and gather again.</source><translation>批次 {} 就是編入其中的 {} 件。如需更改，請 QA 取消該批後重新組批。</translation></message>
<message><source>More</source><translation>更多</translation></message>
<message><source>Needs you</source><translation>需要你</translation></message>
<message><source>Next</source><translation>下一個</translation></message>
<message><source>No fault found</source><translation>未發現故障</translation></message>
<message><source>No order has a unit with the serial {}.</source><translation>沒有工單含序列號為 {} 的樣品。</translation></message>
<message><source>No orders.</source><translation>沒有工單。</translation></message>
<message><source>No socket is free, so that scan was ignored.</source><translation>沒有空閒的插座，此次掃描已忽略。</translation></message>
<message><source>No socket needs you now.</source><translation>現在沒有插座需要你。</translation></message>
<message><source>No unit waits for a repair. Scan any unit to see its life.</source><translation>沒有待修的樣品。掃描任一樣品可檢視其履歷。</translation></message>
<message><source>No verdict yet</source><translation>尚無判定</translation></message>
<message><source>Open an order</source><translation>新建工單</translation></message>
<message><source>Open lots keep their plans, and no severity becomes milder. Another standard ends reduced inspection, and progress toward it.</source><translation>未完成的批次沿用原方案，嚴格度不會因此降低。改用其他標準會結束減量檢驗，並清除其進度。</translation></message>
<message><source>Open the order</source><translation>建立工單</translation></message>
<message><source>Order</source><translation>工單</translation></message>
<message><source>Order {}</source><translation>工單 {}</translation></message>
<message><source>Order {}: {}</source><translation>工單 {}：{}</translation></message>
<message><source>Orders</source><translation>工單</translation></message>
<message><source>Other</source><translation>其他</translation></message>
<message><source>Outgoing inspection of lot {}</source><translation>批次 {} 的出貨檢驗</translation></message>
<message><source>Outgoing lot</source><translation>出貨批</translation></message>
<message><source>Outgoing lots</source><translation>出貨批</translation></message>
<message><source>Pareto chart: units that failed their first test with each kind of defect.</source><translation>排列圖：首次測試因各類缺陷而不合格的樣品數。</translation></message>
<message><source>Poor contact in the socket</source><translation>插座接觸不良</translation></message>
<message><source>Production order</source><translation>生產工單</translation></message>
<message><source>Production order {}</source><translation>生產工單 {}</translation></message>
<message><source>Production orders</source><translation>生產工單</translation></message>
<message><source>Production orders that are open</source><translation>進行中的生產工單</translation></message>
<message><source>Production report</source><translation>生產報告</translation></message>
<message><source>Pull the units by their serials. The station asks for each, and takes no other.</source><translation>請按序列號取樣。工位會逐件索取，不接受其他樣品。</translation></message>
<message><source>Record the repair</source><translation>記錄維修</translation></message>
<message><source>Repair</source><translation>維修</translation></message>
<message><source>Repair it and record the cause, or scrap it. Retests left: {}.</source><translation>請維修並記錄原因，或報廢。剩餘重測次數：{}。</translation></message>
<message><source>Repair ticket</source><translation>維修單</translation></message>
<message><source>Repair ticket for {}</source><translation>{} 的維修單</translation></message>
<message><source>Repaired</source><translation>已維修</translation></message>
<message><source>Repairs</source><translation>維修</translation></message>
<message><source>Resubmit lot {}</source><translation>再提交批次 {}</translation></message>
<message><source>Retest {}</source><translation>第 {} 次重測</translation></message>
<message><source>Retests allowed</source><translation>允許重測次數</translation></message>
<message><source>Retests passed</source><translation>重測合格</translation></message>
<message><source>Say in a note what was wrong with it.</source><translation>請在備註中說明問題所在。</translation></message>
<message><source>say which colour has it, as in red:backlight:open.</source><translation>請指明是哪種顏色，例如 red:backlight:open。</translation></message>
<message><source>Scan a unit, seat it, and start its socket by its button, lid or tile.</source><translation>掃描樣品並放好，再用按鈕、蓋子或磁貼啟動其插座。</translation></message>
<message><source>Scan it at a socket, and test it.</source><translation>請在插座處掃描並測試。</translation></message>
<message><source>Scan it, and start it again.</source><translation>請掃描後重新啟動。</translation></message>
<message><source>Scrap it</source><translation>報廢</translation></message>
<message><source>Scrapped</source><translation>已報廢</translation></message>
<message><source>Seat a unit, and scan it. If it has no serial, just start the socket.</source><translation>放好樣品並掃描。若無序列號，直接啟動插座即可。</translation></message>
<message><source>Seat a unit.</source><translation>請放入樣品。</translation></message>
<message><source>Seat the {}. Its VSS is on pin {}.</source><translation>請放入 {}。其 VSS 在接腳 {}。</translation></message>
<message><source>Seat {}.</source><translation>請放入 {}。</translation></message>
<message><source>Send it to repair, with its ticket.</source><translation>請連同維修單送修。</translation></message>
<message><source>Shift report</source><translation>班次報告</translation></message>
<message><source>Simulated and real sockets cannot work together.</source><translation>模擬插座與真實插座不能同時使用。</translation></message>
<message><source>So far</source><translation>目前</translation></message>
<message><source>Socket</source><translation>插座</translation></message>
<message><source>Socket {}</source><translation>插座 {}</translation></message>
<message><source>Socket {} did not start. Scan its unit first, and then start it.</source><translation>插座 {} 未啟動。請先掃描其中的樣品，再啟動。</translation></message>
<message><source>Socket {} needs you.</source><translation>插座 {} 需要你。</translation></message>
<message><source>Sockets</source><translation>插座</translation></message>
<message><source>Solder joint or bridge</source><translation>焊點不良或連錫</translation></message>
<message><source>Start {}</source><translation>啟動 {}</translation></message>
<message><source>Steps that failed</source><translation>不合格的步驟</translation></message>
<message><source>Stop</source><translation>停止</translation></message>
<message><source>Stopped</source><translation>已停止</translation></message>
<message><source>Stopped until its jig is checked. {}.</source><translation>已停止，直至治具透過檢查。{}。</translation></message>
<message><source>Testing</source><translation>測試中</translation></message>
<message><source>That is the order {}, and not a serial.</source><translation>這是工單 {}，不是序列號。</translation></message>
<message><source>That is {} sockets, and a station runs at most {}.</source><translation>共有 {} 個插座，而一個工位最多執行 {} 個。</translation></message>
<message><source>The instrument {} was reset while it powered this socket.</source><translation>儀器 {} 在為本插座供電時被複位。</translation></message>
<message><source>The jig {} cannot measure the backlight of {}. Use another jig.</source><translation>治具 {} 無法測量 {} 的背光。請換用其他治具。</translation></message>
<message><source>The note</source><translation>備註</translation></message>
<message><source>The order</source><translation>工單</translation></message>
<message><source>The order {} has all its {} units. It takes another only for one that is scrapped.</source><translation>工單 {} 的 {} 件已齊。只有報廢一件才可再補一件。</translation></message>
<message><source>The order {} has changed meanwhile. Scan the unit again.</source><translation>工單 {} 已在此期間變更。請重新掃描樣品。</translation></message>
<message><source>The order {} has changed meanwhile. Try again.</source><translation>工單 {} 已在此期間變更。請重試。</translation></message>
<message><source>The order {} has {} failed {unit|units} still to pass or to scrap.</source><translation>工單 {} 還有 {} 件不合格品尚未修復合格或報廢。</translation></message>
<message><source>The order {} has {} passed {unit|units} in no lot, and this needs {}.</source><translation>工單 {} 有 {} 件合格品未編批，而此操作需要 {} 件。</translation></message>
<message><source>The order {} is being tested now.</source><translation>工單 {} 正在測試。</translation></message>
<message><source>The order {} is closed.</source><translation>工單 {} 已關閉。</translation></message>
<message><source>The order {} is missing from the records. Run lcdqc db verify.</source><translation>記錄中缺少工單 {}。請執行 lcdqc db verify。</translation></message>
<message><source>The order {} is worked on at station {}, and only there.</source><translation>工單 {} 只能在工位 {} 上作業。</translation></message>
<message><source>The order's number</source><translation>工單號</translation></message>
<message><source>The period ends before it begins.</source><translation>時段的結束早於開始。</translation></message>
<message><source>The records do not show that {} passed. Run lcdqc db verify.</source><translation>記錄未顯示 {} 合格。請執行 lcdqc db verify。</translation></message>
<message><source>The sample needs serial {}. Take that unit, and scan it.</source><translation>樣本需要序列號 {}。請取該樣品並掃描。</translation></message>
<message><source>The serial {} is in several orders: {}.</source><translation>序列號 {} 屬於多個工單：{}。</translation></message>
<message><source>The socket {} was stopped after this failure, so the jig may be at fault. {}.</source><translation>插座 {} 在此次失敗後被停用，可能是治具的問題。{}。</translation></message>
<message><source>The sockets are at work. Stop them first.</source><translation>插座正在工作。請先停止。</translation></message>
<message><source>The sockets have stopped. Empty them.</source><translation>插座已停止。請取出樣品。</translation></message>
<message><source>The sockets {} and {}: {}</source><translation>插座 {} 和 {}：{}</translation></message>
<message><source>The station has issued no serial to those units of {}.</source><translation>工位未給 {} 的這些樣品發放序列號。</translation></message>
<message><source>The station has not issued the serial {}.</source><translation>工位未發放過序列號 {}。</translation></message>
<message><source>The station issues a serial for each label. Stick them on, and scan each unit when you test it.</source><translation>工位為每張標籤發放一個序列號。請貼好標籤，測試時逐件掃描。</translation></message>
<message><source>The units of this order have serials of their own. Scan it first.</source><translation>本工單的樣品自帶序列號。請先掃描。</translation></message>
<message><source>The units that this covers</source><translation>本證書涵蓋的樣品</translation></message>
<message><source>There is an order {} of {} already, as {}.</source><translation>{1} 已有工單 {0}，編號 {2}。</translation></message>
<message><source>They hold for every order of this module, from the next unit on.</source><translation>自下一件起，適用於該模組的所有工單。</translation></message>
<message><source>This takes one socket, and the jig has {}. Name one, as {}#{}.</source><translation>此操作只用一個插座，而該治具有 {} 個。請指定一個，如 {}#{}。</translation></message>
<message><source>Three units in a row failed in the same way</source><translation>連續三件以相同方式不合格</translation></message>
<message><source>Times are written like {}.</source><translation>時間的寫法如 {}。</translation></message>
<message><source>To (empty for now)</source><translation>止（留空為現在）</translation></message>
<message><source>To print old ones again: from which unit?</source><translation>補印舊標籤：從第幾件起？</translation></message>
<message><source>To repair</source><translation>待維修</translation></message>
<message><source>To test again</source><translation>待重測</translation></message>
<message><source>Two sockets are named {}. Give each jig file a name of its own.</source><translation>有兩個插座都名為 {}。請給每個治具檔案起不同的名稱。</translation></message>
<message><source>Two units were scanned with no start between them, so neither counts. Scan one again, and start its socket.</source><translation>連續掃描了兩件而其間沒有啟動，兩次均無效。請重新掃描其中一件，並啟動其插座。</translation></message>
<message><source>Type of plan</source><translation>方案類型</translation></message>
<message><source>Units an hour</source><translation>每小時產量</translation></message>
<message><source>Units that wait</source><translation>等待中的樣品</translation></message>
<message><source>What was done</source><translation>處理內容</translation></message>
<message><source>What was found, and what was done?</source><translation>發現了什麼，做了什麼？</translation></message>
<message><source>Which unit?</source><translation>哪一件？</translation></message>
<message><source>Wrong, missing or faulty component</source><translation>元件錯裝、漏裝或損壞</translation></message>
<message><source>Wrote {} {lot|lots} and {} {order|orders} to {}.</source><translation>已將 {} 批和 {} 個工單寫入 {}。</translation></message>
<message><source>Wrote {} {lot|lots} to {}.</source><translation>已將 {} 批寫入 {}。</translation></message>
<message><source>Zebra strip or heat seal</source><translation>導電膠條或熱壓紙</translation></message>
<message><source>A simulated unit does not pass: {}.</source><translation>模擬樣品未透過：{}。</translation></message>
<message><source>A simulated unit passes. That shows that the figures fit together, and not that they are the datasheet's.</source><translation>模擬樣品透過。這隻說明各數值彼此相容，不說明它們與規格書一致。</translation></message>
<message><source>a socket's row has only a fault, and no unit or finding.</source><translation>插座的行只能有故障，不能有樣品或外觀記錄。</translation></message>
<message><source>both have a board on {}. Each board needs an I²C bus of its own.</source><translation>兩者在 {} 上都有板卡。每塊板卡需要獨立的 I²C 匯流排。</translation></message>
<message><source>both have the calibration file {}. Each board needs its own.</source><translation>兩者的校準檔案都是 {}。每塊板卡需要各自的檔案。</translation></message>
<message><source>both use GPIO line {}, for {} and for {}. Give each its own lines.</source><translation>兩者都使用 GPIO 線路 {}，分別用於 {} 和 {}。請各自使用獨立的線路。</translation></message>
<message><source>is empty. Give each socket a table, such as [sockets.left.gpio].</source><translation>為空。請給每個插座一個表，例如 [sockets.left.gpio]。</translation></message>
<message><source>needs a name of up to 20 letters, digits and hyphens.</source><translation>名稱須由最多 20 個字母、數字和連字元組成。</translation></message>
<message><source>needs lid_closed.</source><translation>需要 lid_closed。</translation></message>
<message><source>on every unit</source><translation>每件都做</translation></message>
<message><source>on one unit in {}</source><translation>每 {} 件做一件</translation></message>
<message><source>serial {}</source><translation>序列號 {}</translation></message>
<message><source>the round is made on one unit in {}</source><translation>外觀檢驗為每 {} 件做一件</translation></message>
<message><source>there is no order "{}" in this database. lcdqc production list shows them.</source><translation>此資料庫中沒有工單“{}”。lcdqc production list 可列出工單。</translation></message>
<message><source>they set up the instrument at {} differently. Write it alike in both.</source><translation>兩者對 {} 處儀器的設定不同。請在兩處寫成一致。</translation></message>
<message><source>they share a camera, so all its keys but view must be alike.</source><translation>兩者共用攝像頭，因此除 view 外的鍵必須一致。</translation></message>
<message><source>they share a camera, so each needs a view that does not overlap the other's.</source><translation>兩者共用攝像頭，因此各自需要一個互不重疊的 view。</translation></message>
<message><source>they share a camera, so it needs a fixed exposure.</source><translation>兩者共用攝像頭，因此需要固定的 exposure。</translation></message>
<message><source>{} and {} are one channel, so each would reach the other's module. Give each a switch, or a channel of its own.</source><translation>{} 與 {} 是同一通道，會互相接通對方的模組。請各自加一個 switch，或使用獨立的通道。</translation></message>
<message><source>{} belongs to the order {}.</source><translation>{} 屬於工單 {}。</translation></message>
<message><source>{} belongs to the order {}: {}.</source><translation>{} 屬於工單 {}：{}。</translation></message>
<message><source>{} has an RGB backlight, and the jig has no switches for its colours. Add gpio.colours to the jig.</source><translation>{} 為 RGB 背光，而治具沒有顏色切換開關。請為治具新增 gpio.colours。</translation></message>
<message><source>{} has failed. Record its repair before it is tested again.</source><translation>{} 不合格。重測前請先記錄維修。</translation></message>
<message><source>{} has had the {} {retest|retests} that QA allows. Scrap it, or have QA raise the limit.</source><translation>{} 已用完 QA 允許的 {} 次重測。請報廢，或請 QA 提高上限。</translation></message>
<message><source>{} has no [sockets.{}].</source><translation>{} 中沒有 [sockets.{}]。</translation></message>
<message><source>{} has passed already.</source><translation>{} 已經合格。</translation></message>
<message><source>{} is being tested now.</source><translation>{} 正在測試。</translation></message>
<message><source>{} is in the outgoing lot {}, and is dealt with there.</source><translation>{} 已編入出貨批 {}，應在該批中處理。</translation></message>
<message><source>{} is not waiting for a repair: {}.</source><translation>{} 不在待修狀態：{}。</translation></message>
<message><source>{} is scanned. Seat it, and start its socket.</source><translation>已掃描 {}。請放好，並啟動其插座。</translation></message>
<message><source>{} of the socket {} could not be opened, so no other socket may use a shared instrument.</source><translation>插座 {1} 的 {0} 無法斷開，因此其他插座不得使用共用儀器。</translation></message>
<message><source>{} passed {unit is|units are} in no lot yet.</source><translation>{} 件合格品尚未編批。</translation></message>
<message><source>{} sockets. Shown here: {}.</source><translation>共 {} 個插座。此處顯示的是 {}。</translation></message>
<message><source>{} was scrapped.</source><translation>{} 已報廢。</translation></message>
<message><source>{} {label|labels}, from {} to {}.</source><translation>{} 張標籤，從 {} 到 {}。</translation></message>
<message><source>{}, outgoing lot {}</source><translation>{}，出貨批 {}</translation></message>
<message><source>"{}" has no date. Write it like 2026-03-01 14:30.</source><translation>“{}”沒有日期。請寫成 2026-03-01 14:30 的形式。</translation></message>
<message><source>Passed with no round</source><translation>未做外觀檢驗而合格</translation></message>
<message><source>{} has never failed a test, so it has no ticket.</source><translation>{} 從未測試不合格，因此沒有維修單。</translation></message>
<message><source>It had passed, and fell out of its outgoing lot.</source><translation>它曾合格，後從出貨批中剔除。</translation></message>
<message><source>Lot {} has come back already, as {}.</source><translation>批次 {} 已再提交，編號 {}。</translation></message>
<message><source>{} has gone back to its order, so its result here stands.</source><translation>{} 已退回其工單，因此它在本批的結果保持不變。</translation></message>
<message><source>{} is one key, and not a serial.</source><translation>{} 只是一個按鍵，不是序列號。</translation></message>
<message><source>The socket {} is stopped. {}. Check its jig before it goes on (lcdqc jig check).</source><translation>插座 {} 已停止。{}。請先檢查其治具再繼續（lcdqc jig check）。</translation></message>
<message><source>✗ {} to mend</source><translation>✗ {} 處待修正</translation></message>
<message><source>Count the empty places too.</source><translation>空位也要計入。</translation></message>
<message><source>{}: none here, so single</source><translation>{}：此處沒有，改用單次</translation></message>
<message><source>tightened if 2 of 5 lots are rejected; this method is never reduced</source><translation>5 批中拒收 2 批即加嚴；此方法從不減量</translation></message>
<message><source>{} (Re {})</source><translation>{}（Re {}）</translation></message>
<message><source>No more units are needed.</source><translation>無需再抽取樣品。</translation></message>
<message><source>A further stage of {} has {} {unit|units} left to test.</source><translation>追加階段共 {} 件，還有 {} 件待測。</translation></message>
<message><source>To finish its sample, pull {} more {unit|units}.</source><translation>如要測完樣本，請再抽取 {} 件。</translation></message>
<message><source>The lot is rejected. {}</source><translation>本批已拒收。{}</translation></message>
<message><source>{} {}.</source><translation>{}{}。</translation></message>
<message><source>Leave the rest in their places: a further stage may be needed.</source><translation>其餘的請留在原位：可能還需要下一階段。</translation></message>
<message><source>From unit {} on:</source><translation>自第 {} 件起：</translation></message>
<message><source>An Re in brackets is the count, over all the units inspected, that holds a lot for QA.</source><translation>括號內的 Re 針對全部已檢樣品，達到此數才會暫扣批次，交 QA 處理。</translation></message>
<message><source>Ac, Re and the defectives count all the stages so far.</source><translation>Ac、Re 和不合格品數均為各階段的累計值。</translation></message>
<message><source>Share accepted</source><translation>允收比例</translation></message>
</context></TS>
