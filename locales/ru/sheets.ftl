## Файлы

file-not-text = Этот файл — не книга и не текст. Нужен xlsx, xls, ods или текст, например CSV в UTF-8.
file-not-a-sheet = Этот файл — веб-страница, XML или PDF, как бы он ни назывался. Откройте его в табличном редакторе и сохраните как xlsx или CSV либо скопируйте ячейки.
encoding-unknown = Кодировки «{ $found }» нет. Нужно название вроде utf-8, windows-1251 или windows-1252.
encoding-broken = Строка { $line } не читается в кодировке { $encoding }. Файл повреждён или записан в другой кодировке.
encoding-guessed = Файл не в UTF-8 и прочитан как { $encoding }. Если названия искажены, укажите кодировку.
json-unknown-fields = Пропущены поля, которых Loopshop не знает: { $fields }.
result-solved-again = Расписание из результата строится заново его методом «{ $method }» с настройками по умолчанию.
result-schedule-misfit = Расписание из результата не подходит к его маршруту, поэтому задача решается заново. { $fault }
workbook-damaged = Не удаётся прочитать книгу ({ $detail }). Сохраните её заново как xlsx или CSV, без пароля.
workbook-locked = Книга защищена паролем. Сохраните копию без него.
workbook-too-large = В распакованном виде книга превышает предел в { $megabytes } МБ.
workbook-too-many-sheets = Число листов в книге превышает предел { $limit }.
sheet-too-many-cells = Число ячеек в файле превышает предел { $limit }.
sheet-cell-too-long = Число символов в ячейке превышает предел ({ $limit }). Предел для имени — { $names }.
sheet-too-many-rows = Число строк на листе превышает предел { $limit }.

## Части фраз

sheet-in-row = Строка { $row }: { $fault }
sheet-in-column = Столбец { $column }: { $fault }
sheet-column-named = столбец { $name }
sheet-row-named = строка { $name }
names-quoted = «{ $text }»
names-list = { $list }, { $next }
names-list-more = { $list } и ещё { $count }

## Вопросы

sheet-which = Маршрут может быть на нескольких листах книги: { $sheets }.
sheet-unknown = Листа «{ $found }» нет. Есть такие: { $sheets }.
sheet-which-product = В файле { $count } { $count ->
        [one] маршрут
        [few] маршрута
       *[many] маршрутов
    }: { $products }.
sheet-product-unknown = Изделия «{ $found }» нет. В файле есть { $products }.
sheet-no-products = Изделия «{ $found }» нет: в файле нет столбца с изделиями.
sheet-which-machine-column = Неясно, где указаны машины: { $columns }.
sheet-which-duration-column = Неясно, где указаны длительности: { $columns }.
sheet-no-machine-column = Столбец с машинами не найден. Есть такие: { $columns }.
sheet-no-duration-column = Столбец с длительностями не найден. Есть такие: { $columns }.
sheet-column-unknown = Столбца «{ $found }» нет. Есть такие: { $known }.
sheet-same-column = Машины и длительности не могут быть в одном столбце.
sheet-number-missing = У операции на «{ $machine }» нет номера, а остальные строки идут не по порядку, так что её место неизвестно.
sheet-number-again = Номер операции { $found } встречается снова, а строки идут не по порядку. Возможно, в файле несколько маршрутов.

## Ошибки

sheet-no-table = В «{ $found }» маршрут не найден. Нужны операции вида M1:2 M2:3 или таблица, где машины и длительности разделены запятыми, точками с запятой или табуляцией.
sheet-no-steps = На листе нет маршрута. Нужны строки с машиной и длительностью.
sheet-machine-missing = в «{ $found }» не указана машина.
sheet-duration-missing = у «{ $machine }» нет длительности.
sheet-duration-unreadable = «{ $found }» у «{ $machine }» — не длительность. Нужно что-то вроде 12; 7,5; 1,5 ч или 01:30.
sheet-split-number = здесь больше ячеек, чем в других строках, так что «{ $found }» может быть одним числом. Возьмите его в кавычки или поставьте десятичную точку.
sheet-mark-ambiguous = знак в «{ $found }» может отделять и тысячи, и дробную часть. Напишите { $whole } или { $decimal }.
sheet-unit-missing = у «{ $found }» нет единицы, а у других длительностей есть. Допишите её или укажите в заголовке, например «Время, мин».
sheet-unit-unknown = «{ $found }» — не единица времени. Нужны секунды, минуты, часы или сутки.
sheet-clock-ambiguous = «{ $found }» может означать и часы с минутами, и минуты с секундами. Допишите единицы или запишите как ч:мм:сс.

## Что пропущено или предположено

sheet-taken = Маршрут прочитан с листа { $sheet }. Не использованы: { $others }.
sheet-across = Операции прочитаны слева направо, по одной в столбце.
sheet-columns-taken = Машины задаёт { $machine }, длительности — { $duration }.
sheet-taken-as-headings = «{ $found }» принято за заголовки.
sheet-skipped = «{ $found }» — не операция, пропущено.
sheet-skipped-total = «{ $found }» — итог, пропущено.
sheet-skipped-more = { $count ->
        [one] Пропущена ещё { $count } строка.
        [few] Пропущены ещё { $count } строки.
       *[many] Пропущено ещё { $count } строк.
    }
sheet-sorted = Строки упорядочены по номерам операций ({ $column }).
sheet-unused = Не использовано: { $columns }.
sheet-units-converted = Длительности заданы в разных единицах и приведены к одной: { $unit }.
sheet-whole-days = День принят равным 24 часам.
sheet-bare-as-minutes = у «{ $found }» нет единицы. Такие числа считаются минутами, как и остальные длительности.
sheet-clock-as-hours = «{ $found }» и подобные записи прочитаны как часы и минуты и переведены в минуты.
sheet-clock-as-minutes = «{ $found }» и подобные записи прочитаны как минуты и секунды и переведены в секунды.
sheet-thousands-assumed = «{ $found }» прочитано как { $read }, поскольку в других длительностях дробную часть отделяет другой знак.
sheet-decimals-assumed = знак в «{ $found }» принят за десятичный разделитель, а не за разделитель тысяч.
sheet-may-be-total = «{ $machine }» длится столько же, сколько все предыдущие операции вместе. Это принято за операцию; если это итог, удалите его.
sheet-name-cut = названия операций сокращены до { $limit } символов.
sheet-machines-alike = «{ $found }» и «{ $other }» написаны по-разному, поэтому это две разные машины.
sheet-alphabets-differ = «{ $found }» и «{ $other }» набраны разными алфавитами, латиницей и кириллицей, поэтому это две разные машины.

## Чего модель не учитывает

sheet-ignores-setup = Время наладки не учитывается ({ $columns }): в расписании его нет.
sheet-ignores-capacity = Несколько машин на рабочем месте не учитываются ({ $columns }): на каждом месте обрабатывается одна деталь за раз.
sheet-ignores-batches = Партии и количества не учитываются ({ $columns }): каждая длительность относится к одной детали, и детали передаются поштучно.
sheet-ignores-waiting = Время ожидания и перемещения не учитывается ({ $columns }): деталь может идти дальше сразу.
sheet-hidden-rows = Скрытые и зачёркнутые строки тоже прочитаны как операции: { $rows }.
sheet-may-be-comment = «{ $found }» похоже на комментарий, но прочитано как операция.
sheet-several-machines = «{ $found }» может означать несколько машин, а считается одной.
sheet-number-shared = номер операции { $found } встречается дважды. Альтернативные и параллельные операции не учитываются: выполняются обе, одна за другой.

## Командная строка

help-machine-column = Столбец таблицы с машинами: заголовок, буква или номер
help-duration-column = Столбец таблицы с длительностями
help-order-column = Столбец таблицы с номерами операций; «none» сохраняет порядок строк
help-product = Какое из изделий таблицы взять; «*» — все строки как один маршрут
help-sheet = Какой из листов книги взять: название или номер
help-encoding = Кодировка текстового файла, например windows-1251 [по умолчанию определяется сама]
sheet-answer-with = { $fault } Выберите с помощью { $flag }.
sheet-answer-product = { $fault } Выберите с помощью --product НАЗВАНИЕ или возьмите все строки как один маршрут: --product "*".
sheet-answer-order = { $fault } Чтобы сохранить порядок строк, добавьте --order-column none.
sheet-flags-unused = Этот файл — не таблица, поэтому выбор столбцов, изделия или листа ни на что не влияет.

## Страница

open-drop-here = Отпустите файл, чтобы увидеть маршрут
open-title = Открыть «{ $file }»
open-pasted = Вставленный маршрут
open-reading = Чтение…
open-one-file = Прочитан только первый файл. Пропущено файлов: { $count }.
open-sheet = Лист
open-product = Изделие
open-all-products = Все строки как один маршрут
open-machines = Машины
open-durations = Длительности
open-order = Порядок
open-names = Названия операций
open-direction = Операции идут
open-down = Сверху вниз
open-across = Слева направо
open-encoding = Кодировка
open-no-column = Нет столбца
open-choose = Выберите…
open-table = Таблица
open-route = Прочитанный маршрут
open-more-rows = { $count ->
        [one] Не показана ещё { $count } строка.
        [few] Не показаны ещё { $count } строки.
       *[many] Не показано ещё { $count } строк.
    }
open-nothing-yet = Ваш маршрут не изменился.
open-cancel = Отмена
open-accept = Взять этот маршрут
open-replaced = Маршрут заменён вставленным.
open-unreadable = Не удаётся прочитать файл. Возможно, это папка или он изменился после выбора: откройте его снова.
open-reader-died = Файл не удалось дочитать. Возможно, он повреждён или слишком велик для этого устройства.
open-reader-unavailable = Не удалось загрузить модуль чтения файлов. Проверьте соединение и повторите попытку.
