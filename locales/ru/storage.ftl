## Меню «Открыть»

open-a-file = Файл…
open-a-file-hint = Маршрутная карта (Excel, ODS, CSV), файл задачи или текст маршрута. Можно также перетащить файл на страницу или вставить ячейки.
recent-title = Недавние маршруты
recent-empty = Здесь появятся маршруты, которые вы введёте или откроете. Они хранятся только в этом браузере.
recent-refused = Хранилище браузера недоступно или заполнено, поэтому новые маршруты здесь не сохраняются. Чтобы не потерять маршрут, скопируйте ссылку на него через «Поделиться».
recent-clear = Очистить
recent-remove = Убрать «{ $title }» из списка
recent-put-back = Вернуть
recent-unfinished = не закончен
recent-now = только что
recent-minutes =
    { $count ->
        [one] { $count } минуту назад
        [few] { $count } минуты назад
       *[many] { $count } минут назад
    }
recent-hours =
    { $count ->
        [one] { $count } час назад
        [few] { $count } часа назад
       *[many] { $count } часов назад
    }
recent-days =
    { $count ->
        [one] { $count } день назад
        [few] { $count } дня назад
       *[many] { $count } дней назад
    }
