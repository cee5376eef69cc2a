BEGIN TRANSACTION;
CREATE TABLE deliveries (
    post INTEGER, destination TEXT, part INTEGER, text TEXT NOT NULL, key TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'waiting', tries INTEGER NOT NULL DEFAULT 0,
    next_try REAL NOT NULL DEFAULT 0, result TEXT, error TEXT,
    PRIMARY KEY (post, destination, part));
INSERT INTO "deliveries" VALUES(1,'discord',0,'oats dry spring flood idle meal Moss Aoishlan Pirkkiter swallow 1','5c29ffe6350504088c6ebcccaa235f69','sent',1,0.0,'{"id": "1"}',NULL);
INSERT INTO "deliveries" VALUES(2,'discord',0,'wheat wet summer mice idle chaff Pryce Pearbhla Roopelmandriin cat 2','ea764101c4cfdf6829f13250fbd2efa5','waiting',1,0.0,NULL,'the server answered 429: {"error": "fault", "retry_after": 200}');
CREATE TABLE media (post INTEGER, number INTEGER, data BLOB NOT NULL, PRIMARY KEY (post, number));
CREATE TABLE notes (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO "notes" VALUES('slot','1797706800');
INSERT INTO "notes" VALUES('session','{"format": 1, "seed": "bot/session", "texts": 2, "vars": {"sacks": 2}, "memory": {"deck": {"kind": "choose", "state": {"used": ["6f982574ba37cd2a7d33", "77b5727808eb13488a99"], "last": "77b5727808eb13488a99", "next": "6f982574ba37cd2a7d33"}}, "fresh": {"kind": "choose", "state": {"used": [], "last": "36127027c523f230ca8f", "next": "c5fef1356e85ce72ad2c"}}, "cycle": {"kind": "choose", "state": {"used": [], "last": "751cefa5302994bb0b4e", "next": "cdbb5996054cfc2710c6"}}, "once": {"kind": "choose", "state": {"used": ["0ab06186f251ae736180", "adde94a11938f6e2282b"], "last": "adde94a11938f6e2282b", "next": "c0094832f61d74cb7b05"}}, "best": {"kind": "choose", "state": {"used": ["342d716bf480aab7d01e"], "last": "342d716bf480aab7d01e", "next": "c1e62459e637842d451d"}}, "word": {"kind": "lines", "state": {"used": ["99e066509db524d99bac", "235ca867aa0bb06a458a"], "last": "235ca867aa0bb06a458a", "next": "5ee2aac95a2f1247eded"}}, "sack": {"kind": "table", "state": {"used": ["2c2183af06d18e2f29f4", "49475e5083e893941244"], "last": "49475e5083e893941244", "next": "f7fd61d86cb03817944c"}}, "miller": {"kind": "names", "state": ["aoishlan", "pearbhla"]}, "mule": {"kind": "syllables", "state": ["pirkkiter", "roopelmandriin"]}, "barn.yaml:origin": {"kind": "choose", "state": {"used": ["6675f81bbdc777086f0b", "a7b04297054db3d9daa1"], "last": "a7b04297054db3d9daa1", "next": "6675f81bbdc777086f0b"}}}}');
INSERT INTO "notes" VALUES('count','2');
INSERT INTO "notes" VALUES('limits','{"discord": null}');
INSERT INTO "notes" VALUES('trouble','null');
CREATE TABLE posts (
    id INTEGER PRIMARY KEY, time REAL NOT NULL, slot INTEGER UNIQUE, mention TEXT UNIQUE,
    account TEXT, digest TEXT NOT NULL, post TEXT NOT NULL);
INSERT INTO "posts" VALUES(1,1.7977072172212889195e+09,1797706800,NULL,NULL,'2fb4902b690b9d56a057960c','{"text": "oats dry spring flood idle meal Moss Aoishlan Pirkkiter swallow 1", "media": [], "warning": "", "sensitive": false, "visibility": "", "labels": [], "languages": [], "answers": null}');
INSERT INTO "posts" VALUES(2,1.79770721830086636547e+09,NULL,NULL,NULL,'3c5c36b176b0655f0169f51f','{"text": "wheat wet summer mice idle chaff Pryce Pearbhla Roopelmandriin cat 2", "media": [], "warning": "", "sensitive": false, "visibility": "", "labels": [], "languages": [], "answers": null}');
CREATE INDEX unfinished ON deliveries (destination) WHERE state IN ('waiting', 'unclear');
COMMIT;
PRAGMA user_version = 1;
