## Экспортируемые файлы

export-untitled = Расписание
export-excerpt = Показано время от { $from } до { $to } { $unit }
export-table-too-long = Таблица слишком длинна для одного файла (строк: { $rows }). Выберите диапазон: не более { $parts } { $parts ->
        [one] детали
       *[other] деталей
    }.
export-range-invalid = «{ $found }» — не диапазон деталей в пределах от 1 до { $parts }.
export-too-much-for-tex = Эта диаграмма не поместится в память TeX. Увеличьте масштаб, отключите штриховку или выберите SVG.
csv-operation = Операция
csv-name = Название
csv-machine = Машина
csv-start = Начало
csv-end = Окончание
csv-duration = Длительность
