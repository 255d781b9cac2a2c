// What the start-up time of lcdqc is measured against.

#include <QCoreApplication>
#include <QSqlDatabase>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE");
    database.setDatabaseName(QCoreApplication::arguments().value(1));
    return database.open() ? 0 : 1;
}
