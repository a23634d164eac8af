## Экспортируемые файлы

export-untitled = Расписание
export-excerpt = Показано время от { $from } до { $to } { $unit }
export-bound-line = Штриховая линия — нижняя оценка, { $bound }.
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

## Меню «Экспорт»

export-chart = Диаграмма Ганта
export-comparison = Сравнение трёх расписаний
export-growth = Длина расписания и размер партии
export-excess = Превышение оценки и размер партии
export-wheel = Цикл в виде колеса
export-compaction = Уплотнение
export-times = Начала и окончания операций
export-instance = Маршрут и партия
export-copy = В буфер
export-dark = Рисунки на тёмном фоне
export-print = Печать
export-first-part = С детали
export-last-part = По деталь
export-saved = Скачан файл { $file }
export-copied = Рисунок скопирован в буфер обмена.
export-not-copied = Браузер не дал скопировать рисунок. Сохраните его как PNG.
export-failed = Браузер не смог создать файл. Возможно, не хватает памяти.
export-hidden = Ответ скрыт. Чтобы его экспортировать, сначала покажите его.
export-no-answer = Для этих данных расписания пока нет.
export-so-far = Поиск продолжается. В файлы попадёт лучшее расписание на этот момент.
print-route = Маршрут: { $route }
