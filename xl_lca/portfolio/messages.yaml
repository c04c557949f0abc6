# Findings about a list of cars.
left_out:
  title: {en: Left out of the averages, zh: 未计入平均值}
  models:
    en: "{count} of {listed} models have no result, and are left out of the averages. Each row says why."
    zh: "{listed} 个车型中有 {count} 个没有结果，未计入平均值。原因见各行。"
  with_output:
    en: "{count} of {listed} models, with an output of {cars} cars, have no result and are left out of the averages and totals. Each row says why."
    zh: "{listed} 个车型中有 {count} 个（产量 {cars} 辆）没有结果，未计入平均值和总量。原因见各行。"
  no_output:
    en: "{count} of the models have no output, so the weighted averages and totals leave them out. Enter it, or 0."
    zh: "{count} 个车型未填写产量，未计入加权平均值和总量。请填写产量，没有则填 0。"
  folder_output:
    en: "No output is given in {files}, so the weighted averages and totals leave them out. Enter the output (annual_output) in the basic information, or 0."
    zh: "{files} 未填写产量，未计入加权平均值和总量。请在基本信息中填写统计期产量（annual_output），没有则填 0。"
  other_format:
    en: "Not read, being in another format: {files}. Save any car among them as .xlsx, or it is missing from the averages."
    zh: "以下文件为其他格式，未读取：{files}。其中如有整车文件，请另存为 .xlsx，否则不计入平均值。"

unusable:
  in_folder:
    en: "The file could not be read ({why}). Open it in a spreadsheet program and save it again, or restore a backup."
    zh: "无法读取该文件（{why}）。请用电子表格软件打开后重新保存，或恢复备份。"

missing:
  own_output:
    en: No output is given, so no weighted average counts this car. Enter the output (annual_output) in its basic information.
    zh: 未填写产量，该车型不计入加权平均值。请在其基本信息中填写统计期产量（annual_output）。
  output:
    en: No output is given, so the averages are plain means of {count} models and not formula (18). Enter each model's output.
    zh: 未填写产量，因此平均值为 {count} 个车型的算术平均，而非公式（18）的加权平均。请填写各车型的产量。
  cars:
    en: No row has both a result and an output above 0, so there is no average.
    zh: 没有任何一行同时具有结果和大于 0 的产量，因此没有平均值。
  class:
    en: Table 6 has no class for this body and wheelbase. It covers SUVs, MPVs, and sedans of up to 3150 mm.
    zh: 表 6 中没有与该车身形式和轴距对应的级别。该表适用于 SUV、MPV 以及轴距不超过 3150 mm 的轿车。
  published:
    en: Schedule 7 has no model of this class and powertrain. Leave out the powertrain, or use a class from A00 to C.
    zh: 附表 7 中没有该级别和动力类型的车型。请去掉动力类型，或使用 A00 至 C 级。
  list_stages:
    en: In a list, cahi-2026's parts processing, inbound transport and distribution count 0.
    zh: 在车型清单中，cahi-2026 的零部件加工、入厂运输和分销按 0 计。
  list_column:
    en: 'No column is headed "{key}" or "{field}". Include the header row and give a column that heading, or name it with --column {key}=HEADING.{why}'
    zh: 没有标题为“{key}”或“{field}”的列。请包含标题行并使用该标题，或用 --column {key}=标题 指定。{why}
  one_powertrain:
    en: If all the cars have the same, add the likes of --assume powertrain=bev.
    zh: 如所有车型的动力类型相同，可加上 --assume powertrain=bev 等。
  list_columns:
    en: "Columns that were found: {found}. Others: {unread}."
    zh: 已识别的列：{found}。其他列：{unread}。
  named_column:
    en: 'No column is headed "{name}". {suggestion}'
    zh: 没有标题为“{name}”的列。{suggestion}

stand_in:
  title: {en: Not the figure asked for, zh: 并非所需数据}
  test_mass:
    en: '"{name}" holds a load as well as the car, so it is more than the curb mass and makes the result too high.'
    zh: “{name}”除车辆本身外还包含载荷，大于整备质量，会使结果偏高。
  running_order:
    en: '"{name}" seems to be a mass in running order, which holds a driver of 75 kg. Head it "Mass in running order (kg)" and leave out --column, and the driver is taken off.'
    zh: “{name}”似为含 75 kg 驾驶员的行驶状态质量。请将标题改为“Mass in running order (kg)”并去掉 --column，即可自动扣除。
  one_test:
    en: '"{name}" is the figure of one test, such as city or highway, and the methods need the combined one.'
    zh: “{name}”是单项试验（如市区或高速）的数值，而各方法需要综合工况数值。

unused:
  list_cell:
    en: "{why} The result doesn't rest on it, so it counts as blank."
    zh: "{why}该项不影响本行结果，按空白处理。"

conflict:
  folder_methods:
    en: "The cars use different methods, so each method has averages and ranks of its own ({methods}). For one average, choose a method with --method."
    zh: "各车型采用了不同的核算方法，因此按方法分别平均和排名（{methods}）。如需统一的平均值，请在“核算方法”（--method）中选择一种。"
  list_powertrain:
    en: '"{name}" and "{other}" say "{value}", which is no one powertrain. Correct a cell, or say which with --read-as "powertrain:{value}=…".'
    zh: “{name}”和“{other}”为“{value}”，无法确定动力类型。请更正单元格，或用 --read-as "powertrain:{value}=…" 指定。
  list_methods:
    en: The rows use different methods ({methods}), whose results can't be averaged together. Choose one method for the whole list.
    zh: 各行采用了不同的核算方法（{methods}），其结果不能合并平均。请为整个清单选择一种方法。

out_of_scope:
  diesel_plug_in:
    en: '"{value}" is a plug-in that burns diesel, and plug-ins are calculated on gasoline. Remove the row.'
    zh: “{value}”为使用柴油的插电式混合动力，而插电式车型按汽油计算。请删除该行。
  diesel_hybrid:
    en: '"{value}" is a diesel hybrid, and hybrids are calculated on gasoline. If it is a mild hybrid, add --read-as "powertrain:{value}=diesel".'
    zh: “{value}”为柴油混合动力，而混合动力车型按汽油计算。如为轻混，请加上 --read-as "powertrain:{value}=diesel"。
  goods:
    en: "{count} of the models with a result are pickups or trucks, and the methods are for passenger cars (M1). Remove them before filing an average."
    zh: 有结果的车型中有 {count} 个为皮卡或货车，而各方法仅适用于乘用车（M1 类）。报送平均值前请将其删除。

duplicate:
  folder_model:
    en: "{files} seem to be the same model, and all are counted. Move any older copy out of the folder, or give each variant its own name and model code."
    zh: "{files} 似为同一车型，均已计入。请将旧副本移出该文件夹，或为各配置填写不同的车型名称和车辆型号。"
  list_column:
    en: '"{name}" and "{other}" both give {field}. Rename one, or choose with --column or --ignore.'
    zh: “{name}”和“{other}”都表示{field}。请修改其中一个标题，或用 --column、--ignore 指定。
  list_rows:
    en: "Rows with the same result and output as an earlier row: {count}. All are counted, so delete any model that is listed twice."
    zh: "有 {count} 行的结果和产量与前面某行相同，均已计入。如有车型重复列出，请删除。"

unit:
  heading:
    en: '"{name}" can''t be read as {field}: "{unit}" is no unit for it. Convert the column and its heading, name its unit with --unit {key}=UNIT, or leave it out with --ignore.'
    zh: “{name}”无法读作{field}：“{unit}”不是其单位。请换算该列并修改标题，用 --unit {key}=单位 指定单位，或用 --ignore 忽略。
  list_gallon:
    en: '"{name}" can''t be read as {field}: US and UK gallons differ. Write "mpg (US)" or "mpg (UK)", or add --unit "{key}=mpg (US)".'
    zh: “{name}”无法读作{field}：美制与英制加仑不同。请写为“mpg (US)”或“mpg (UK)”，或加上 --unit "{key}=mpg (US)"。
  pounds_or_kg:
    en: '"{name}" has no unit, and a list in gallons may be in pounds. Add (kg) or (lb) to the heading, or add --unit curb_mass_kg=lb.'
    zh: “{name}”未注明单位，而使用加仑的清单可能以磅计。请在标题后加上 (kg) 或 (lb)，或加上 --unit curb_mass_kg=lb。
  two:
    en: '"{name}" is in {unit}, but the row''s column of units says {other}. Correct one of them, or --ignore that column.'
    zh: “{name}”的单位是 {unit}，而本行的单位列为 {other}。请更正其中之一，或用 --ignore 忽略单位列。
  told:
    en: '"{name}" is in {unit}, but --unit says {told}. Correct the heading, or leave out --unit.'
    zh: “{name}”的单位是 {unit}，而 --unit 指定为 {told}。请更正标题，或去掉 --unit。

implausible:
  rows:
    en: "{count} of the models have a warning. Each row says why."
    zh: "{count} 个车型有警告，原因见各行。"

unknown_name:
  body:
    en: '"{name}" is not a body of Table 6. Use sedan, hatchback, SUV or MPV.'
    zh: “{name}”不是表 6 中的车身形式。请填写轿车、两厢、三厢、SUV 或 MPV。
  class:
    en: '"{name}" is not a class. Use A00, A0, A, B or C.'
    zh: “{name}”不是有效的级别。请填写 A00、A0、A、B 或 C。
  heading:
    en: 'The column "{name}" is not read, but looks like "{match}". Correct the heading, or settle it with --column or --ignore.'
    zh: “{name}”列未被读取，但与“{match}”相近。请更正标题，或用 --column、--ignore 指定。

not_a_number:
  several:
    en: '{field} is "{value}", which is several values or a range. Give each variant a row with one value.'
    zh: "{field}为“{value}”，是多个数值或一个范围。请每种配置一行，各填一个数值。"
  cars:
    en: '{field} is "{value}", which could be {first} or {second}. Write it without a separator.'
    zh: "{field}为“{value}”，可能是 {first}，也可能是 {second}。请去掉分隔符。"

wrong_shape:
  list_row:
    en: 'The row has more cells than the header, so its values may have slipped. Left over: "{rest}". Put quotation marks around any value that holds the separator.'
    zh: 该行的单元格多于标题行，数值可能错位。多出的内容：“{rest}”。请为含分隔符的值加上引号。
  list_full:
    en: "The list has grown past the rows that this workbook can show. Make room with: xl-lca upgrade"
    zh: 清单已超出本工作簿可显示的行数。请用“升级”（xl-lca upgrade）扩充行数。
  assume:
    en: 'assume takes keys and values, like "assume: {{battery_chemistry: nmc}}".'
    zh: "assume 应为键值对，如“assume: {{battery_chemistry: nmc}}”。"

departs_from_method:
  list_driving:
    en: "{count} model(s) drive on a grid factor that is neither the method's nor an official update such as CN-2024, so their results and the averages depart from the method. Each one's warning says which. To conform, clear grid_factor."
    zh: "有 {count} 款车型的行驶用电因子既非方法规定值，也非 CN-2024 等官方更新值，其结果及平均值偏离了方法规定，详见各行的警告。如需符合方法，请清除电网因子（grid_factor）。"

formula_unsupported:
  list:
    en: "For {name} the plain formulas give {plain}, but the inputs give {inputs}. Move the inputs to a new workbook with: xl-lca upgrade"
    zh: "对于{name}，普通公式得到 {plain}，而按输入应为 {inputs}。请用“升级”（xl-lca upgrade）将输入移至新的工作簿。"
